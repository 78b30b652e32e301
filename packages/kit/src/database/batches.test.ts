import { setImmediate as nextTurn } from 'node:timers/promises';
import { batched, batchedByIds } from './batches.ts';

/** Doubles numbers. A batch that has 0 hangs until `release`, and one that has a negative number fails. */
function doubler() {
  const batches = [];
  const { promise: released, resolve: release } = Promise.withResolvers();
  const double = batched(async (numbers) => {
    batches.push([...numbers]);
    if (numbers.includes(0)) await released;
    if (numbers.some((number) => number < 0)) throw new Error('negative');
    return numbers.map((number) => 2 * number);
  });
  const untilBegun = async () => {
    while (batches.length === 0) await nextTurn();
  };
  return { double, batches, release, untilBegun };
}

test('calls that come while a batch is under way share the next one, and never join it', async () => {
  const { double, batches, release, untilBegun } = doubler();
  const first = double(0);
  await untilBegun();
  const later = [double(1), double(2)];
  release();
  expect(await Promise.all([first, ...later])).toEqual([0, 2, 4]);
  expect(batches).toEqual([[0], [1, 2]]);
});

test('a batch that hangs does not keep later calls from their answer', async () => {
  const { double, release, untilBegun } = doubler();
  const hanging = double(0);
  await untilBegun();
  expect(await double(3)).toBe(6);
  release();
  await hanging;
});

test("one caller's failure is not another's, and a lone call is not repeated", async () => {
  const { double, batches } = doubler();
  expect(await Promise.allSettled([double(1), double(-1)])).toMatchObject([
    { value: 2 },
    { reason: { message: 'negative' } },
  ]);
  await expect(double(-2)).rejects.toThrow('negative');
  expect(batches).toEqual([[1, -1], [1], [-1], [-2]]);
});

test('after a failed batch, a caller does not wait for another whose retry hangs', async () => {
  const { promise: released, resolve: release } = Promise.withResolvers();
  const echo = batched(async (words) => {
    if (words.length > 1) throw new Error('conflict');
    if (words[0] === 'slow') await released;
    return words;
  });
  const slow = echo('slow');
  expect(await echo('quick')).toBe('quick');
  release();
  expect(await slow).toBe('slow');
});

test('callers who share a read by ids get only their own documents', async () => {
  const asked = [];
  const byIds = batchedByIds(async (ids) => {
    asked.push(ids);
    return ids.filter((id) => id !== 'gone').map((_id) => ({ _id }));
  });
  expect(await Promise.all([byIds(['a', 'gone']), byIds(['b', 'a'])])).toEqual([
    [{ _id: 'a' }],
    [{ _id: 'b' }, { _id: 'a' }],
  ]);
  expect(asked).toEqual([['a', 'gone', 'b']]);
});
