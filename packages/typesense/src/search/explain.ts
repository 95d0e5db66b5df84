import type { Explanation } from '@scout/core';

const quote = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

export function explanation(server: string, body: object): Explanation {
  const url = new URL(`${server}/multi_search`);
  url.username = url.password = '';
  // Control characters and those that turn text around are written as escapes, which a terminal shows as they are.
  const json = JSON.stringify(body).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
  const headers = `-H "X-TYPESENSE-API-KEY: $TYPESENSE_API_KEY" -H 'Content-Type: application/json'`;
  return {
    request: { method: 'POST', url: url.href, body: JSON.parse(json) as unknown },
    curl: `curl -gsS ${quote(url.href)} ${headers} --data-raw ${quote(json)}`,
  };
}
