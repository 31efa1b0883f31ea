/**
 * Tells a run that has only gained states from one that was restarted, truncated or replaced. All that is needed is in
 * a short text, which the client keeps, so the answer is the same after the server has restarted.
 */
import { createHash } from 'node:crypto';
import { InputError, type Model } from '@crumple/dbformat';
import { LRUCache } from 'lru-cache';
import type { DiskFile, OpenSource } from '../files/disk-file.ts';
import type { Family } from './folder.ts';

/** Of the one file that may grow. One that is no larger than these together is compared whole. */
const SAMPLES = 16;
const SAMPLE_BYTES = 2 ** 15;

export class SupersededError extends InputError {
  constructor(name: string) {
    super(`${name} has changed on disk since it was opened: it was restarted, cut short or replaced.`);
  }
}

function digestOf(pieces: Iterable<string | Uint8Array>): string {
  const hash = createHash('sha256');
  for (const piece of pieces) hash.update(piece);
  return hash.digest('base64url').slice(0, 16);
}

export const revisionOf = ({ members }: Family): string =>
  digestOf(members.map(({ number, file }) => `${number}:${file.identity},`));

/** A run up to one of its states. */
interface Prefix {
  /** Of all that must stay exactly as it is. */
  readonly settled: string;
  /** The file that the state ends in, to which a job appends. */
  readonly last: DiskFile;
  readonly end: number;
}

export class Lineage {
  /** Names the run with all the states that it has. */
  readonly generation: string;
  private readonly verdicts = new LRUCache<string, boolean>({ max: 64, memoMethod: (text) => this.judge(text) });

  /** `layouts` are those of the slabs, which another release may lay out differently. */
  constructor(
    private readonly family: Family,
    private readonly model: Model,
    private readonly openSource: OpenSource,
    private readonly layouts: { readonly mesh: object },
  ) {
    const count = model.times.length;
    const prefix = this.prefixOf(count);
    const { settled, last } = prefix;
    this.generation = [count, settled, digestOf([last.identity]), last.size, digestOf(this.samplesOf(prefix))].join(
      '.',
    );
  }

  continues(generation: string): boolean {
    return generation === this.generation || this.verdicts.memo(generation);
  }

  private judge(generation: string): boolean {
    const [, count, settled, identity, size, sample] = /^(\d+)\.(.+)\.(.+)\.(\d+)\.(.+)$/.exec(generation) ?? [];
    if (!(Number(count) <= this.model.times.length)) return false;
    const prefix = this.prefixOf(Number(count));
    const { last, end } = prefix;
    if (prefix.settled !== settled) return false;
    if (digestOf([last.identity]) === identity) return true;
    // Samples prove little of a file that was written to for no visible reason.
    const hasGrown = last.size > Number(size) || this.isNextIn(Number(count), last);
    return (hasGrown || end <= SAMPLES * SAMPLE_BYTES) && digestOf(this.samplesOf(prefix)) === sample;
  }

  private isNextIn(state: number, { name }: DiskFile): boolean {
    return state < this.model.times.length && this.model.filesOf(state + 1)[0] === name;
  }

  private prefixOf(state: number): Prefix {
    const { family, model, layouts } = this;
    const name = model.filesOf(state).at(-1);
    const at = family.members.findIndex(({ file }) => file.name === name);
    const last = family.members[at].file;
    const earlier = family.members.slice(0, at).map(({ number, file }) => [number, file.identity]);
    // A run's fields are known only from its first state on.
    const facts = [state > 0 ? layouts : layouts.mesh, model.times.slice(0, state), earlier, name, last.inode];
    return { settled: digestOf([JSON.stringify(facts)]), last, end: model.endOf?.(state) ?? last.size };
  }

  /** The first has a state's time and energies, which a different solution changes. */
  private *samplesOf({ last, end }: Prefix): Generator<Uint8Array> {
    const source = this.openSource(last);
    const stride = Math.max(SAMPLE_BYTES, Math.floor((end - SAMPLE_BYTES) / (SAMPLES - 1)));
    for (let at = 0; at < end; at += stride) yield source.read(at, Math.min(SAMPLE_BYTES, end - at));
  }
}
