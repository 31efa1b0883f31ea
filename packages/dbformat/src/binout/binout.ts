/** All the binout files of a run, as one tree. */

import type { ByteSource } from '../byte-source.ts';
import type { Branch, Histories } from '../histories/branch.ts';
import { InputError } from '../model.ts';
import { decodeText, formatBytes } from '../text.ts';
import { unpacked } from './packed.ts';
import { RecordScan, readLsdaHeader, readValues, type Stored, TEXT } from './records.ts';

const RECORDS_BETWEEN_PAUSES = 2000;
const MAX_TEXT_BYTES = 2 ** 22;
const AXES = ['time', 'frequency'];

interface Entry extends Stored {
  readonly file: number;
}

/** A branch as it is being indexed. */
interface Growing {
  readonly metadata: Map<string, Entry>;
  /** By name, and then by the number of the step's directory. */
  readonly variables: Map<string, Map<number, Entry>>;
  readonly times: Map<number, number>;
  /** Files of these stems repeat what another has, so they are from another run. */
  readonly shunned: Set<string>;
}

/** A file that has grown too large continues under its own name and `%001`. */
export const binoutStem = ({ name }: Pick<ByteSource, 'name'>): string => name.replace(/%\d+$/, '');

export class Binout implements Histories {
  private readonly scans: RecordScan[];
  private readonly growing = new Map<string, Growing>();
  private readonly clashes = new Set<string>();
  /** The last time that each file gave, by which it is known again. */
  private readonly marks: { readonly entry: Entry; readonly time: number }[] = [];
  private finished: readonly Branch[] | undefined;

  /** Where files of different stems repeat each other, the earlier in `sources` is taken. Continuations are in order. */
  constructor(sources: readonly ByteSource[]) {
    this.scans = sources.map((source) => {
      const header = readLsdaHeader(source);
      if (!header) throw new InputError(`${source.name} is not a binout file.`);
      return new RecordScan(source, header);
    });
  }

  /** Goes on with the same files as they are now. False unless they have only grown. */
  resume(sources: readonly ByteSource[]): boolean {
    const isLonger = (scan: RecordScan, file: number): boolean => {
      const [source, mark] = [sources[file], this.marks[file]];
      if (source.name !== scan.source.name || source.size < scan.source.size) return false;
      return mark !== undefined && readValues(source, scan.header, mark.entry)[0] === mark.time;
    };
    if (sources.length !== this.scans.length || !this.scans.every(isLonger)) return false;
    for (const [file, scan] of this.scans.entries()) scan.resume(sources[file]);
    return true;
  }

  /** Each file has its turn, so that every branch is soon known. */
  advance(shouldPause: () => boolean = () => false): number {
    do {
      for (const [file, scan] of this.scans.entries()) {
        const found = (directory: string, name: string, stored: Stored): void =>
          this.note(directory, name, { ...stored, file });
        for (let left = RECORDS_BETWEEN_PAUSES; left > 0 && !scan.isDone; left--) scan.step(found);
      }
    } while (this.scans.some((scan) => !scan.isDone) && !shouldPause());
    const sum = (bytesOf: (scan: RecordScan) => number): number =>
      this.scans.reduce((total, scan) => total + bytesOf(scan), 0);
    if (this.scans.length === 0) return 1;
    return sum(({ isDone, at, source }) => (isDone ? source.size : at)) / sum(({ source }) => source.size);
  }

  get branches(): readonly Branch[] {
    this.finished ??= [...this.growing]
      .map(([path, each]) => unpacked(this.branchOf(path, each)))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    return this.finished;
  }

  get warnings(): string[] {
    const faults = this.scans.flatMap(({ fault, source, at }) => {
      const place = `${formatBytes(at)} of ${formatBytes(source.size)}`;
      if (fault === 'damaged') return `${source.name} is damaged after ${place}; what comes before is shown.`;
      return fault
        ? `${source.name} ends inside a record (after ${place}), as when a job is running or was killed.`
        : [];
    });
    return [...faults, ...this.clashes];
  }

  private note(directory: string, own: string, entry: Entry): void {
    const [, parent, number, below] = /^(.*?)\/d(\d{6,})(?:\/(.*))?$/.exec(directory) ?? [];
    const [path, name] = [parent ?? directory.replace(/\/metadata$/, ''), below ? `${below}/${own}` : own];
    const branch: Growing = this.growing.get(path) ?? {
      metadata: new Map(),
      variables: new Map(),
      times: new Map(),
      shunned: new Set(),
    };
    this.growing.set(path, branch);
    const [source, step] = [this.scans[entry.file].source, Number(number)];
    if (branch.shunned.size > 0 && branch.shunned.has(binoutStem(source))) return;
    const steps = branch.variables.get(name) ?? new Map<number, Entry>();
    const old = number ? steps.get(step) : branch.metadata.get(name);
    const rival = old && old.file !== entry.file && this.scans[old.file].source;
    if (rival && binoutStem(rival) !== binoutStem(source)) {
      if (!number) return;
      branch.shunned.add(binoutStem(source));
      this.clashes.add(
        `${source.name} repeats ${path} of ${rival.name}, so it may be left from another run, and that branch of it is left out.`,
      );
      return;
    }
    // Of what is written twice, the later holds.
    if (old && old.file > entry.file) return;
    this.finished = undefined;
    if (!number) branch.metadata.set(name, entry);
    else if (entry.type !== TEXT) branch.variables.set(name, steps.set(step, entry));
    if (!number || name !== AXES.find((axis) => branch.variables.has(axis)) || entry.count === 0) return;
    const [time] = this.read(entry, 0, 1);
    branch.times.set(step, time);
    this.marks[entry.file] = { entry: { ...entry, count: 1 }, time };
  }

  private read(entry: Entry, first?: number, count?: number): Float64Array {
    const { source, header } = this.scans[entry.file];
    return readValues(source, header, entry, first, count);
  }

  private branchOf(path: string, { metadata, variables, times }: Growing): Branch {
    const axis = AXES.find((name) => variables.has(name));
    const all = axis ? times.keys() : new Set([...variables.values()].flatMap((steps) => [...steps.keys()]));
    const numbers = [...all].sort((a, b) => a - b);
    const find = (name: string, step?: number): Entry | undefined =>
      step === undefined ? metadata.get(name) : variables.get(name)?.get(numbers[step]);
    return {
      path,
      axis: axis ?? 'step',
      times: numbers.map((number) => times.get(number) ?? number),
      variables: [...variables.keys()],
      metadata: [...metadata.keys()],
      lengthOf: (name, step) => find(name, step)?.count,
      numbers: (name, step, first, count) => {
        const entry = find(name, step);
        return entry && this.read(entry, first, count);
      },
      texts: (name, width) => {
        const entry = metadata.get(name);
        if (entry?.type !== TEXT) return [];
        const bytes = Uint8Array.from(this.read(entry, 0, Math.min(entry.count, MAX_TEXT_BYTES)));
        const size = Math.max(1, width ?? Math.min(bytes.length, 4096));
        return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
          decodeText(bytes.subarray(at * size, (at + 1) * size)),
        );
      },
    };
  }
}
