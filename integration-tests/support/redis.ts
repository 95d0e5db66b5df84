import { sharedServer, type RedisAddress } from './servers/shared';
import { withoutServer } from './skip';

export { startRedis, startRedisCluster, type PrivateRedis } from './servers/redis';

/** Jest runs the body of a skipped block to list its tests, and that body may ask for the address. */
let listingSkipped = false;

/** The server that all tests of the run share. They keep apart by unique prefixes. */
export function redisServer(): RedisAddress {
  const { address, missing } = sharedServer('redis');
  if (address) return address;
  if (listingSkipped) return { host: '127.0.0.1', port: 1 };
  throw new Error(`There is no server for ${missing}. Put this test in describeRedis().`);
}

/** A `describe` that is skipped, loudly, when there is no Redis. */
export function describeRedis(name: string, body: () => void): void {
  const { missing } = sharedServer('redis');
  if (!missing) return describe(name, body);
  const before = listingSkipped;
  listingSkipped = true;
  describe.skip(withoutServer(name, missing), body);
  listingSkipped = before;
}
