import { expect, test } from 'vitest';
import { cubes, meshOf, openFiles, writtenFiles } from '../../../../testing/families.ts';
import { readColumn } from '../model.ts';

const { positions, hexahedra } = cubes(2, 1, 1);
const states = [1, 2, 3].map((time) => ({
  time,
  values: ({ key }) => (key === 'epl' ? [time, 10 * time] : undefined),
}));

// A file system can show a file's length before its contents, and a small state fits in the padding of the last.
test.each([
  ['its own member', undefined, 3],
  ['a member with the others', 1, 1],
])(
  'a state in %s is never shown before its last word is written, whether the rest is missing or zero',
  (_, memberLimit, number) => {
    const files = writtenFiles({ title: '', mesh: meshOf(positions, { solid: hexahedra }), states, memberLimit });
    const [whole, bytes] = [openFiles(files), files.get(number)];
    for (let written = memberLimit ? whole.endOf(2) : 0; written <= whole.endOf(3) + 8; written += 4) {
      const start = bytes.subarray(0, written);
      for (const partial of [start, Buffer.concat([start], bytes.length)]) {
        const model = openFiles(new Map([...files, [number, partial]]));
        const count = written >= whole.endOf(3) ? 3 : 2;
        expect(model.times, `${written} of ${partial.length} bytes`).toEqual([1, 2, 3].slice(0, count));
        expect([...readColumn(model, count, { entity: 'solid', key: 'epl', point: 0 })]).toEqual([count, 10 * count]);
      }
    }
  },
);
