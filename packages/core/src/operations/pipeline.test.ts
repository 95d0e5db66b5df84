import { Pipeline } from './pipeline';

/** A pipeline whose items all go well at once, so that only its width decides how many are in flight. */
function start(most: number) {
  const pipeline = new Pipeline<number>(most);
  const troubles: (() => void)[] = [];
  /** Starts `count` items, and gives how many were in flight as each one started. */
  async function feed(count: number) {
    const widths: number[] = [];
    while (widths.length < count) {
      await pipeline.room();
      pipeline.add(troubles.length, async (troubled) => {
        troubles.push(troubled);
        return () => {};
      });
      widths.push(pipeline.inFlight.length);
    }
    return widths;
  }
  return { feed, refuseNewest: () => troubles.at(-1)!() };
}

test('starts with one item, and takes one more for each that completes, up to the most', async () => {
  expect(await start(4).feed(10)).toEqual([1, 1, 2, 2, 3, 3, 4, 4, 4, 4]);
});

test.each([
  [1, 1, 1],
  [3, 1, 2],
  [4, 1, 2],
  [4, 2, 1],
  [8, 1, 4],
  [32, 1, 16],
  [32, 3, 4],
])('%i in flight and %i refusals leave %i, until four later items have gone well', async (most, refusals, left) => {
  const { feed, refuseNewest } = start(most);
  expect((await feed(2 * most)).at(-1)).toBe(most);
  for (let count = 0; count < refusals; count++) refuseNewest();
  // The next one after these waits for the fourth to complete.
  expect(await feed(left + 3)).toEqual(Array(left + 3).fill(left));
  expect((await feed(2)).at(-1)).toBe(Math.min(most, left + 1));
  expect((await feed(2 * most)).at(-1)).toBe(most);
});
