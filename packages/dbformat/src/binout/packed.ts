/** The branches of frequency-domain analyses keep all the terms of an item in one array. This gives each term a variable. */
import { tensor } from '../d3plot/records.ts';
import type { Branch } from '../histories/branch.ts';

/** Where a term lies among an item's words. */
interface Term {
  readonly name: string;
  readonly offset: number;
  /** Whether it is there again for each integration point. */
  readonly isPerPoint?: boolean;
}

const WORDS_PER_POINT = 7;
const RESULTANTS = ['axial', 'shear_s', 'shear_t', 'moment_s', 'moment_t', 'torsion'];
const IN_BEAM = ['sigma_11', 'sigma_12', 'sigma_31'];
/** A shell's resultants, its thickness and two more words lie between its stresses and its strains. */
const BEFORE_STRAINS = 11;

const termsFrom = (offset: number, names: readonly string[]): Term[] =>
  names.map((name, at) => ({ name, offset: offset + at }));
const stresses = (...more: string[]): Term[] =>
  termsFrom(0, [...tensor('sig_'), ...more]).map((term) => ({ ...term, isPerPoint: true }));

const MOTION = termsFrom(
  0,
  [...'xyz'].flatMap((axis) => ['displacement', 'velocity', 'acceleration'].map((noun) => `${axis}_${noun}`)),
);

function steadyTerms(kind: string, points: number, width: number): Term[] {
  if (kind === 'beam') return termsFrom(0, width > 6 ? [...RESULTANTS, ...IN_BEAM] : RESULTANTS);
  const after = WORDS_PER_POINT * points + (kind === 'shell' ? BEFORE_STRAINS : 0);
  const strains = termsFrom(
    after,
    kind === 'solid' ? tensor('eps_') : [...tensor('lower_eps_'), ...tensor('upper_eps_')],
  );
  // A shell's energy may follow. With any other width, there is no telling where its strains are.
  return [...stresses(), ...([0, 1].includes(width - after - strains.length) ? strains : [])];
}

/** Of one array. Empty unless `width` words for each item are what this branch has. */
function termsOf(path: string, array: string, points: number, width: number): Term[] {
  const [, owner, analysis, kind = ''] = /^(nodout|elout)_(ssd|psd|spcm)(?:\/(\w+))?$/.exec(path) ?? [];
  if (analysis === 'ssd') {
    if (array !== 'amplitude' && array !== 'angle') return [];
    const terms = owner === 'elout' ? steadyTerms(kind, points, width) : width === MOTION.length ? MOTION : [];
    const last = Math.max(
      ...terms.map(({ offset, isPerPoint }) => offset + (isPerPoint ? WORDS_PER_POINT * (points - 1) : 0)),
    );
    return last < width ? terms.map((term) => ({ ...term, name: `${term.name}_${array}` })) : [];
  }
  if (owner === 'elout') return array === 'stress' && width === WORDS_PER_POINT * points ? stresses('effsg') : [];
  if (analysis === 'spcm') return array === 'vad' && width === MOTION.length ? MOTION : [];
  return width === 3
    ? termsFrom(
        0,
        [...'xyz'].map((axis) => `${axis}_${array}`),
      )
    : [];
}

/** The arrays stay as they are, beside their terms. A response to a spectrum is written once, and becomes one step. */
export function unpacked(branch: Branch): Branch {
  const items = /^(nodout|elout)_/.test(branch.path) && branch.lengthOf('uid');
  if (!items) return branch;
  const isOnce = branch.times.length === 0;
  const stepOf = (step: number): number | undefined => (isOnce ? undefined : step);
  const points = (/shell$/.test(branch.path) && branch.numbers('maxint')?.[0]) || 1;
  const terms = new Map(
    (isOnce ? branch.metadata : branch.variables).flatMap((array) => {
      const width = (branch.lengthOf(array, stepOf(0)) ?? 0) / items;
      const found = Number.isInteger(width) ? termsOf(branch.path, array, points, width) : [];
      return found.map(({ name, offset, isPerPoint }) => [
        name,
        { array, width, offset, each: isPerPoint ? points : 1 },
      ]);
    }),
  );
  if (terms.size === 0) return branch;
  const ownName = (name: string, step?: number): string => (name === 'ids' && step === undefined ? 'uid' : name);
  const lengthOf = (name: string, step?: number): number | undefined => {
    const term = terms.get(name);
    if (name === 'nip' && step !== undefined) return 1;
    if (!term || step === undefined) return branch.lengthOf(ownName(name, step), step);
    return branch.lengthOf(term.array, stepOf(step)) === items * term.width ? items * term.each : undefined;
  };
  return {
    ...branch,
    times: isOnce ? [1] : branch.times,
    variables: [...terms.keys(), ...branch.variables],
    metadata: [...branch.metadata, 'ids'],
    lengthOf,
    numbers(name: string, step?: number, first = 0, count?: number): Float64Array | undefined {
      const [term, length] = [terms.get(name), lengthOf(name, step)];
      if (name === 'nip' && step !== undefined) return Float64Array.of(points);
      if (!term || step === undefined) return branch.numbers(ownName(name, step), step, first, count);
      if (length === undefined) return undefined;
      const { array, width, offset, each } = term;
      const wordOf = (at: number): number => Math.floor(at / each) * width + offset + (at % each) * WORDS_PER_POINT;
      const [from, wanted] = [wordOf(first), count ?? length - first];
      const words = branch.numbers(array, stepOf(step), from, wordOf(first + wanted - 1) - from + 1) as Float64Array;
      return Float64Array.from({ length: wanted }, (_, at) => words[wordOf(first + at) - from]);
    },
  };
}
