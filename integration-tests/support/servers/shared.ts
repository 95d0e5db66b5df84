/** How the global set-up tells the tests, which run in other processes, about the run's servers. */

export interface TypesenseAddress {
  url: string;
  apiKey: string;
  /** As the server reports it, such as `30.2`. */
  version: string;
}

export interface DatabaseAddress {
  host: string;
  port: number;
  user: string;
  password: string;
}

export interface RedisAddress {
  host: string;
  port: number;
}

interface Addresses {
  typesense: TypesenseAddress;
  postgresql: DatabaseAddress;
  mariadb: DatabaseAddress;
  mysql: DatabaseAddress;
  redis: RedisAddress;
}

export type ServerName = keyof Addresses;

export type SharedServer<Name extends ServerName> =
  { address: Addresses[Name]; missing?: undefined } | { address?: undefined; missing: string };

export interface RunningServer<Address> {
  address: Address;
  dispose(): Promise<void>;
}

/** The server is not on this machine. A server that is there and fails to start is an ordinary error. */
export class MissingServerError extends Error {}

const variable = (name: ServerName) => `SCOUT_TEST_${name.toUpperCase()}`;

export function share(name: ServerName, server: SharedServer<ServerName>): void {
  process.env[variable(name)] = JSON.stringify(server);
}

export function sharedServer<Name extends ServerName>(name: Name): SharedServer<Name> {
  const shared = process.env[variable(name)];
  if (!shared) throw new Error(`This Jest project does not start ${name}. See integration-tests/jest.config.js.`);
  return JSON.parse(shared) as SharedServer<Name>;
}
