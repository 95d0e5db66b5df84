import { sharedServer, type TypesenseAddress } from './servers/shared';
import { needing, withoutServer } from './skip';

export { startTypesense, type PrivateTypesense } from './servers/typesense';

/** Jest runs the body of a skipped block to list its tests, and that body may ask for the address. */
let listingSkipped = false;

/** The server that all tests of the run share. They keep apart by unique index names. */
export function typesenseServer(): TypesenseAddress {
  const { address, missing } = sharedServer('typesense');
  if (address) return address;
  if (listingSkipped) return { url: 'http://127.0.0.1:1', apiKey: 'unused', version: '0' };
  throw new Error(`There is no server for ${missing}. Put this test in describeTypesense().`);
}

/** A `describe` that is skipped, loudly, when there is no Typesense. */
export function describeTypesense(name: string, body: () => void): void {
  const { missing } = sharedServer('typesense');
  if (!missing) return describe(name, body);
  const before = listingSkipped;
  listingSkipped = true;
  describe.skip(withoutServer(name, missing), body);
  listingSkipped = before;
}

/** A `test` that is skipped on a server older than `minMajor`, with that version in the summary. */
export function testTypesense(minMajor: number, name: string, body: () => unknown, timeout?: number): void {
  const { address, missing } = sharedServer('typesense');
  const callback = body as jest.ProvidesCallback;
  if (!address) return test.skip(withoutServer(name, missing), callback);
  if (majorOf(address.version) >= minMajor) return test(name, callback, timeout);
  test.skip(needing(name, `Typesense ${minMajor} or later, and this is ${address.version}`), callback);
}

/** A build without a number, such as `nightly`, counts as the newest. */
function majorOf(version: string): number {
  return Number(/\d+/.exec(version)?.[0] ?? Infinity);
}
