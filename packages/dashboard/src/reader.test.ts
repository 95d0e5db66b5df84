import { Reader } from './reader';

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

/** A source that takes `takes` milliseconds, and is then left alone a hundred times as long. */
function slow(takes: number, silence?: string) {
  const state = { takes, reads: 0 };
  const reader = new Reader({
    read: () => new Promise((resolve) => setTimeout(resolve, state.takes, ++state.reads)),
    pause: (took) => 100 * took,
    inTurn: (read) => read(),
    patience: 250,
    silence,
    describe: String,
  });
  const get = async (after = 0) => {
    await jest.advanceTimersByTimeAsync(after);
    return (await Promise.all([reader.get(), jest.advanceTimersByTimeAsync(250)]))[0];
  };
  return { state, reader, get };
}

test('a slow source holds up no poll, is read once at a time, and then rests', async () => {
  const { state, get } = slow(2000);
  expect([await get(), await get()]).toEqual([{}, {}]);
  expect(await get(2500)).toEqual({ value: 1, age: 1000 });
  await get(190_000);
  expect(state.reads).toBe(1);
  expect(await get(10_000)).toMatchObject({ value: 1 });
  expect(state.reads).toBe(2);
});

test('a source that hangs keeps its value, with an error', async () => {
  const { state, get } = slow(10, 'No answer.');
  await get();
  state.takes = 60_000;
  expect(await get(5000)).toMatchObject({ value: 1, error: 'No answer.' });
});

test('a change during a read is not lost in its pause', async () => {
  const { state, reader, get } = slow(1000);
  await get();
  reader.expire();
  await get(1000);
  expect(state.reads).toBe(2);
});
