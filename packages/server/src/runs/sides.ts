/** The files beside a family that belong to its run. They go by their names, as the solver gives them. */
import { type AddedGroup, binoutStem } from '@crumple/dbformat';
import type { DiskFile } from '../files/disk-file.ts';
import { type Family, findFile, holdsHistories, listFolder } from './folder.ts';

export interface Sides {
  /** Those that were written last come first, each with its continuations. */
  readonly binouts: readonly DiskFile[];
  readonly d3thdt: Family | undefined;
  readonly interfaces: readonly { readonly group: AddedGroup; readonly family: Family }[];
  /** Of a d3ssd: the others in its folder, one of which may hold the other part of its results. */
  readonly partners: readonly Family[];
  /** Every file that could be its deck. */
  readonly decks: readonly DiskFile[];
  /** The job's name, which starts those of its files. Empty if they have the solver's own. */
  readonly job: string;
  readonly warnings: readonly string[];
}

const ROOTS = /(^|\.)(d3[a-z]{3,4}|ptf|rlf|thf|binout\d*(%\d+)?)$/i;
const PLOT = /(^|\.)(d3plot|ptf)$/i;
const DECK = /\.(k|key|dyn|kw|dyna)$/i;
const MAX_DECKS = 200;
const STEADY_STATE = /(^|[._-])d3ssd$/i;
const MAX_PARTNERS = 20;

const INTERFACES: readonly (readonly [AddedGroup, RegExp])[] = [
  ['intfor', /^(intfor|ctf|ctfile)$/i],
  ['blstfor', /^blstfor$/i],
  ['fsifor', /^(fsifor|fff)$/i],
  ['cpmfor', /^(cpmfor|cpm)$/i],
  ['demfor', /^(demfor|dem)$/i],
];

/** Only these share their time with the histories. */
const OVER_TIME = ['d3plot', 'd3part', 'binout', 'd3thdt'];
/** These have the binout of their job, for its branches over frequency. */
const OVER_FREQUENCY = ['d3eigv', 'd3ssd', 'd3psd', 'd3rms', 'd3spcm', 'd3ftg', 'd3acs'];
const BINOUT = /^binout\d*(%\d+)?$/i;

const jobOf = (name: string): string => (ROOTS.test(name) ? name.replace(ROOTS, '') : name);

export async function sidesOf(family: Family): Promise<Sides> {
  const { folder, neighbours, recognition, name: root } = family;
  const [job, kind, warnings] = [jobOf(root), recognition.readable ? recognition.kind : '', [] as string[]];
  const isAlone = !neighbours.some((name) => PLOT.test(name) && jobOf(name) !== job);
  /** With the job's name; or else without any, if no other job could own them. */
  const named = (pattern: RegExp, kinds = OVER_TIME): string[] => {
    if (!kinds.includes(kind)) return [];
    const own = neighbours.filter(
      (name) => job !== '' && name.startsWith(`${job}.`) && pattern.test(name.slice(job.length + 1)),
    );
    return own.length > 0 || (job !== '' && !isAlone) ? own : neighbours.filter((name) => pattern.test(name));
  };
  const found = async (names: readonly string[]): Promise<DiskFile[]> => {
    const files = names.map((name) =>
      findFile(folder, name).catch((error: Error) => void warnings.push(error.message)),
    );
    return (await Promise.all(files)).filter((file) => file !== undefined);
  };
  const familyNamed = async (name: string | undefined): Promise<Family | undefined> => {
    if (name === undefined) return undefined;
    const { families, unreadable } = await listFolder(folder, name);
    const own = families.find((each) => each.name === name);
    if (own?.recognition.readable) return own;
    const refusal = own?.recognition.readable === false ? own.recognition.reason : unreadable[0]?.reason;
    warnings.push(refusal ?? `${folder.prefix}${name} is empty or damaged, so it is left out.`);
    return undefined;
  };

  const usual = named(BINOUT, [...OVER_TIME, ...OVER_FREQUENCY]);
  const binouts = await found(kind === 'binout' && !usual.includes(root) ? [root] : usual.sort());
  const newest = new Map(binouts.map((file) => [binoutStem(file), file.modified]));
  const interfaces = [];
  for (const [group, pattern] of holdsHistories(family) ? [] : INTERFACES) {
    const own = await familyNamed(named(pattern)[0]);
    if (own) interfaces.push({ group, family: own });
  }
  const partners = [];
  const others = neighbours.filter((name) => kind === 'd3ssd' && name !== root && STEADY_STATE.test(name));
  for (const name of others.sort().slice(0, MAX_PARTNERS)) {
    const own = await familyNamed(name);
    if (own) partners.push(own);
  }
  const hasDeck = !holdsHistories(family) && kind !== 'op2' && !INTERFACES.some(([group]) => group === kind);
  const decks = neighbours.filter((name) => hasDeck && DECK.test(name)).sort();
  return {
    binouts: binouts.sort((a, b) => (newest.get(binoutStem(b)) as number) - (newest.get(binoutStem(a)) as number)),
    d3thdt: kind === 'd3thdt' ? family : await familyNamed(named(/^(d3thdt|thf)$/i)[0]),
    interfaces,
    partners,
    decks: await found(decks.slice(0, MAX_DECKS)),
    job,
    warnings,
  };
}

export const filesOfFamily = (family: Family | undefined): DiskFile[] => family?.members.map(({ file }) => file) ?? [];
export const historyFiles = ({ binouts, d3thdt }: Sides): DiskFile[] => [...binouts, ...filesOfFamily(d3thdt)];
/** The other families that its states take values from. */
export const annexFiles = ({ interfaces, partners }: Sides): DiskFile[] =>
  [...interfaces.map(({ family }) => family), ...partners].flatMap(filesOfFamily);
export const sideFiles = (sides: Sides): DiskFile[] => [...historyFiles(sides), ...annexFiles(sides), ...sides.decks];
