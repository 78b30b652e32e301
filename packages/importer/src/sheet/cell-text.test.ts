import * as fc from 'fast-check';
import {
  guardCell,
  guardCode,
  readCell,
  readCode,
  readList,
  readPaths,
  writeList,
  writePaths,
} from './cell-text.ts';

const text = fc
  .string({ unit: fc.constantFrom(...`=+-@'",>\\ a1`), minLength: 1 })
  .map((value) => value.trim())
  .filter(Boolean);
const check = (arbitrary, test) => fc.assert(fc.property(arbitrary, test), { seed: 4, numRuns: 1000 });

test('a guarded cell is never a formula, and reads back as it was', () =>
  check(text, (value) => {
    for (const [guard, read] of [
      [guardCell, readCell],
      [guardCode, readCode],
    ]) {
      expect(guard(value)).not.toMatch(/^[=+\-@]/);
      expect(read(guard(value))).toBe(value);
    }
  }));

test('lists and category paths read back as they were', () =>
  check(fc.array(fc.array(text, { minLength: 1 })), (paths) => {
    expect(readList(writeList(paths.flat()))).toEqual(paths.flat());
    expect(readPaths(writePaths(paths))).toEqual(paths);
  }));
