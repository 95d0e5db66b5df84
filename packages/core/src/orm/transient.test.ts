import { isTransient } from './transient';

const connected = { getConnection: () => ({ isConnected: async () => true }) } as never;

test.each([
  ['ER_LOCK_DEADLOCK', true],
  ['ER_AUTOINC_READ_FAILED', true],
  ['40001', true],
  ['ER_TABLEACCESS_DENIED_ERROR', false],
  ['42501', false],
])('whether waiting helps after the error %s of a database that is up: %s', async (code, helps) => {
  expect(await isTransient(connected, Object.assign(new Error('failed'), { code }))).toBe(helps);
});
