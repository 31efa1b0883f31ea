import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intervalsOf, isRanges, memberTest, rangesOfLabels, subtractRanges, uniteRanges } from './ranges.ts';

const labelsIn = (ranges) =>
  intervalsOf(ranges).flatMap(({ from, to }) => Array.from({ length: to - from + 1 }, (_, at) => from + at));
const sorted = (labels) => [...new Set(labels)].sort((a, b) => a - b);

test.each([0, -20, 2 ** 16 - 20, 2 ** 40])('ranges of labels near %d behave as sets do', (base) => {
  const labels = fc.array(
    fc.nat(40).map((label) => base + label),
    { maxLength: 40, size: 'max' },
  );
  const property = fc.property(labels, labels, (a, b) => {
    const [first, second] = [a, b].map(rangesOfLabels);
    expect(isRanges(first)).toBe(true);
    expect(labelsIn(uniteRanges(first, second))).toEqual(sorted([...a, ...b]));
    expect(labelsIn(subtractRanges(first, second))).toEqual(sorted(a.filter((label) => !b.includes(label))));
    const [has, near] = [memberTest(first), [...b, ...a.map((label) => label + 2 ** 16)]];
    expect(near.filter(has)).toEqual(near.filter((label) => a.includes(label)));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('neighbours are joined, and a wide range costs nothing', () => {
  expect(rangesOfLabels([7, 3, 1, 2, 2])).toBe('1-3,7');
  expect(subtractRanges(`0-${2 ** 50}`, '5')).toBe(`0-4,6-${2 ** 50}`);
  expect([4, 5, 2 ** 49].map(memberTest(`0-4,6-${2 ** 50}`))).toEqual([true, false, true]);
});

test.each(['5,3', '1-5,5', '5-1', '1,,2', 'a', '1.5', ' 1'])('"%s" is not a set of labels', (text) => {
  expect(isRanges(text)).toBe(false);
});
