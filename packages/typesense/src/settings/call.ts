import type { Connection } from '../connection/connection';
import type { Request } from '../connection/node';
import { Refusal, unavailable } from '../errors';

export type Call = <T extends object>(method: Request['method'], path: string, body?: object) => Promise<T>;

/** A collection takes one update at a time, and refuses the next as if it were wrong. */
export function callerOf(connection: Connection, action: string): Call {
  return <T extends object>(method: Request['method'], path: string, body?: object) =>
    connection.json<T>({ action, method, path, body }).catch((error: unknown) => {
      const isBusy = error instanceof Refusal && error.status === 422 && error.reason.includes('in progress');
      throw isBusy ? unavailable(action, 'another update of the collection is in progress') : error;
    });
}
