import { UnsupportedError } from '@scout/core';
import type { Connection } from '../connection/connection';
import { allow } from '../errors';

/** The server's version: as the application gave it, or else asked once. */
export class ServerVersion {
  readonly #connection: Connection;
  #label: Promise<string | undefined> | undefined;

  constructor(connection: Connection, given: string | undefined) {
    this.#connection = connection;
    this.#label = given === undefined ? undefined : Promise.resolve(given);
  }

  /** A build without a number, such as `nightly`, counts as the newest. */
  async major(): Promise<number> {
    const label = await this.#read();
    if (label !== undefined) return majorOf(label);
    throw new UnsupportedError("This API key may not read Typesense's version. Give it as typesense({ version }).");
  }

  /** With a key that may not read the version, the server is trusted to be a supported one. */
  async require(feature: string, major: number): Promise<void> {
    const label = await this.#read();
    if (label === undefined || majorOf(label) >= major) return;
    throw new UnsupportedError(
      `Typesense ${major} or later is needed for ${feature}, and this server is ${this.#connection.quote(label)}.`,
    );
  }

  #read(): Promise<string | undefined> {
    return (this.#label ??= this.#connection
      .json<{ version?: string }>({ action: "read the server's version", method: 'get', path: '/debug' })
      .then(({ version }) => String(version), allow(401))
      .catch((error: unknown) => {
        this.#label = undefined;
        throw error;
      }));
  }
}

export function majorOf(label: string): number {
  return Number(/^v?(\d+)/.exec(label)?.[1] ?? Infinity);
}
