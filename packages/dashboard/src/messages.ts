import { unescape } from 'node:querystring';
import type { EntityManager } from '@mikro-orm/core';
import { toError } from '@scout/core/internal';

const MAX_LENGTH = 1000;

/** An error or a reason as one line, without a stack or the passwords of `em`. Engines leave their keys out themselves. */
export function messageOf(thrown: unknown, em?: EntityManager): string {
  const { message, name, code } = toError(thrown) as NodeJS.ErrnoException;
  // A refused connection to a host with several addresses has no message of its own.
  const text = (message || (code ?? name)).replace(/\n\s+at .*/s, '');
  return (em ? passwordsOf(em) : [])
    .reduce((rest, password) => rest.replaceAll(password, '[password]'), text)
    .replace(/:\/\/[^\s/]*@/g, '://')
    .replace(/\s+/g, ' ')
    .slice(0, MAX_LENGTH);
}

function passwordsOf({ config }: EntityManager): string[] {
  const main = { password: config.get('password') as unknown, clientUrl: config.get('clientUrl') };
  return [main, ...(config.get('replicas') ?? [])]
    .flatMap(({ password, clientUrl }) => {
      const inUrl = /:\/\/[^:/]*:(.*)@/.exec(clientUrl ?? '')?.[1];
      return [password, inUrl, inUrl && unescape(inUrl)];
    })
    .filter((password): password is string => typeof password === 'string' && password !== '');
}
