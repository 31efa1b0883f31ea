/** Time and memory are bounded by counting what is read and what is allocated, against the size of the files. */
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { hasCorpus } from '../../../../testing/corpus.ts';
import { caseFiles, cubes, familyOf, meshOf, writtenFiles } from '../../../../testing/families.ts';
import { countOf, InputError } from '../model.ts';
import { openD3plot, summariseD3plot } from './open.ts';

const ARRAYS = [Float64Array, Float32Array, Uint32Array, Int32Array, Uint8Array];
const CASES = [
  'beam-int-points',
  'cube-tension-v960',
  'd3part-solids',
  'heart-multisolver-geom',
  'hvi-des-plates',
  'shell-nip5-binout',
  'solids-shells-dp',
  'sph-r12',
];

function written(format) {
  const { positions, hexahedra } = cubes(2, 2, 1);
  const rows = {
    solid: hexahedra,
    tshell: hexahedra,
    shell: hexahedra.map((cell) => cell.slice(0, 4)),
    beam: [[0, 1]],
    sph: [[2]],
  };
  const states = [1, 2, 3].map((time) => ({ time, values: () => undefined }));
  return writtenFiles({
    title: 'Mixed',
    mesh: meshOf(positions, rows),
    states,
    format,
    content: { velocity: true },
    memberLimit: 1,
  });
}

const mutation = fc.record({
  kind: fc.constantFrom('integer', 'integer', 'integer', 'real', 'bit', 'cut', 'shift', 'swap', 'drop'),
  member: fc.oneof(fc.constant(0), fc.nat(3)),
  // The control words, the tagged blocks at the end of a file, or anywhere.
  word: fc.oneof(fc.nat(140), fc.integer({ min: -1500, max: -1 }), fc.nat()),
  value: fc.oneof(
    fc.integer({ min: -3, max: 20 }),
    fc.constantFrom(1e4, 1e6, 1e8, 2 ** 31 - 1, -(2 ** 31), -10_001, 90_001),
    fc.integer(),
  ),
});

function mutated(original, mutations) {
  const files = new Map(original);
  for (const { kind, member, word, value } of mutations) {
    const numbers = [...files.keys()];
    const number = numbers[member % numbers.length];
    const bytes = Buffer.from(files.get(number));
    const words = Math.floor(bytes.length / 4);
    if (words === 0) continue;
    const at = 4 * (((word % words) + words) % words);
    if (kind === 'integer') bytes.writeInt32LE(value, at);
    if (kind === 'real') bytes.writeFloatLE([Number.NaN, Infinity, -999_999, value][value & 3], at);
    if (kind === 'bit') bytes[at + (value & 3)] ^= 1 << ((value >> 2) & 7);
    const changed = {
      cut: bytes.subarray(0, at + (value & 3)),
      shift: kind === 'shift' && Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 4)]),
      swap: files.get(numbers.at(-1)),
    };
    files.set(number, changed[kind] ?? bytes);
    if (kind === 'drop' && number > 0) files.delete(number);
  }
  return files;
}

function readAll(files) {
  const size = [...files.values()].reduce((sum, { length }) => sum + length, 0);
  const left = { reads: 10_000 + size, allocated: 2 ** 22 + 16 * size };
  const spend = (what, amount) => {
    left[what] -= amount;
    if (left[what] < 0) throw new Error(`Over the budget of ${what} for ${size} bytes.`);
  };
  for (const type of ARRAYS) {
    const construct = (_, args) => {
      if (typeof args[0] === 'number') spend('allocated', args[0] * type.BYTES_PER_ELEMENT);
      return new type(...args);
    };
    vi.stubGlobal(type.name, new Proxy(type, { construct }));
  }
  const family = familyOf(files).map(({ number, source }) => {
    const read = (offset, length) => {
      spend('reads', 1);
      if (!(offset >= 0 && length >= 0 && offset + length <= source.size))
        throw new Error(`A read outside ${source.name}.`);
      return source.read(offset, length);
    };
    return { number, source: { ...source, read } };
  });
  const { counts } = summariseD3plot(family);
  const model = openD3plot(family);
  expect([counts.states, model.fields.length <= size]).toEqual([model.times.length, true]);
  for (const { entity, key, points } of [...model.fields.slice(0, 10), ...model.fields.slice(-10)])
    model.read(
      model.times.length,
      { entity, key, point: points - 1 },
      new Float64Array(Math.min(64, countOf(model.mesh, entity))),
    );
  const outside = Object.values(model.mesh.elements).filter(({ nodes }) => nodes.some((node) => node >= counts.nodes));
  expect(outside).toEqual([]);
}

function checkMutations(original) {
  const outcomes = { opened: 0, refused: 0 };
  const property = fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (mutations) => {
    try {
      readAll(mutated(original, mutations));
      outcomes.opened++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/^d3plot\d* .*\.$/);
      outcomes.refused++;
    } finally {
      vi.unstubAllGlobals();
    }
  });
  const millionParts = [{ kind: 'integer', member: 0, word: 51, value: 1e6 }];
  fc.assert(property, { seed: 7, numRuns: 200, examples: [[millionParts]] });
  expect(Math.min(outcomes.opened, outcomes.refused)).toBeGreaterThan(10);
}

describe('a family with any damage gives a model or a named error, within its budgets', () => {
  test.each([
    { size: 4, littleEndian: true },
    { size: 8, littleEndian: false },
  ])('written as %j', (format) => checkMutations(written(format)));

  test.skipIf(!hasCorpus).each(CASES)('%s', (name) => checkMutations(caseFiles(name)));
});
