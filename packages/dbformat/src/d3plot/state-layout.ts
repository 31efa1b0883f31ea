/** The one table of offsets in a state. The reader and the writer both go by it. */
import { ALIVE, type ElementKind, type Entity, type Field } from '../model.ts';
import { type ControlWords, elementCounts, holdsSegments, type OutputOptions, outputOptions } from './control-words.ts';
import type { Head } from './head.ts';
import { airbagWords, sphereWords } from './particle-blocks.ts';
import {
  beamRecord,
  numbered,
  RecordLayout,
  shellRecord,
  solidRecord,
  sphRecord,
  thickShellRecord,
  vector,
} from './records.ts';
import { segmentRecord } from './segments.ts';

/** How a value follows from the stored word. */
export type Conversion =
  | 'none'
  /** The undeformed coordinate; nothing is stored. */
  | 'mesh'
  | 'minus-mesh'
  | 'plus-mesh'
  /** Positive while the item exists. */
  | 'flag'
  /** The word is a node's flag, and an element exists while all its nodes do. */
  | 'node-flags'
  /** ±1e20 stands for no value. */
  | 'sentinel';

export interface LaidField extends Field {
  /** Words from the start of the state to the first item's first point. */
  readonly offset: number;
  readonly stride: number;
  readonly pointStride: number;
  readonly conversion: Conversion;
  /** Whether rigid items have no record, so that the others lie closer together. */
  readonly skipsRigid?: boolean;
}

export interface StateLayout {
  /** Without the multi-solver domains, which come after them. */
  readonly words: number;
  /** Where these blocks start. */
  readonly spheres: readonly number[];
  readonly airbags: number;
  readonly road: number;
  readonly rigidBodies: number;
  readonly fields: readonly LaidField[];
  readonly shellLayers: number;
  /** What is left out, each as the rest of a sentence that starts with the file's name. */
  readonly doubts: readonly string[];
}

const MAX_NAMED_WALLS = 10_000;

class Table {
  readonly fields: LaidField[] = [];
  readonly doubts: string[] = [];
  /** Word 0 is the time. */
  at = 1;

  field(entity: Entity, key: string, offset: number, stride: number, conversion: Conversion = 'none'): void {
    const undeformed = key === ALIVE || (entity === 'node' && /^[bcd][xyz]$/.test(key));
    this.fields.push({
      entity,
      key,
      sampling: 'single',
      points: 1,
      undeformed,
      offset,
      stride,
      pointStride: 0,
      conversion,
    });
  }

  /** Appends an array with the words of `keys` side by side for each item. */
  array(entity: Entity, keys: readonly string[], count: number, conversion: Conversion = 'none'): void {
    if (count === 0) return;
    keys.forEach((key, word) => {
      this.field(entity, key, this.at + word, keys.length, conversion);
    });
    this.at += keys.length * count;
  }

  /** Gives where the block starts. */
  block(words: number): number {
    this.at += words;
    return this.at - words;
  }

  /** Marks the fields that `add` adds. */
  withoutRigid(applies: boolean, add: () => void): void {
    const from = this.fields.length;
    add();
    if (applies) this.fields.push(...this.fields.splice(from).map((field) => ({ ...field, skipsRigid: true })));
  }

  skip(words: number, what: string): void {
    if (words > 0) this.doubts.push(`holds ${what}, which Crumple does not show`);
    this.at += words;
  }

  /** Steps by the stored width, and names the words only if the flags account for every one. */
  records(entity: ElementKind, count: number, width: number, layOut: () => RecordLayout): void {
    if (count <= 0 || width === 0) return;
    const record = layOut();
    if (record.words === width) {
      this.doubts.push(...record.doubts);
      for (const { offset, ...slot } of record.slots) {
        const conversion = slot.key === ALIVE ? 'flag' : /^bh(min|max)/.test(slot.key) ? 'sentinel' : 'none';
        this.fields.push({
          ...slot,
          entity,
          undeformed: slot.key === ALIVE,
          offset: this.at + offset,
          stride: width,
          conversion,
        });
      }
    } else {
      this.doubts.push(
        `has ${width} words for each ${entity} where its flags account for ${record.words}, so ${entity} results are left out`,
      );
    }
    this.at += count * width;
  }
}

function layOutGlobals(table: Table, control: ControlWords, parts: number): void {
  const end = table.at + control.NGLBV;
  // A thermal run has one global word, which is not a kinetic energy.
  if (control.NGLBV >= 6) table.array('global', ['ke', 'ie', 'te', ...vector('v')], 1);
  const partArrays = [['ie'], ['ke'], vector('v'), ['mass'], ['hge']];
  let whole = control.NGLBV >= 6;
  for (const keys of partArrays) {
    whole &&= table.at + keys.length * parts <= end;
    if (whole) table.array('part', keys, parts);
  }
  // From version 971 a triple for each wall follows the forces.
  const perWall = Number(String(Math.abs(control.REVISION)).slice(0, 3)) >= 971 ? 4 : 1;
  const walls = (end - table.at) / perWall;
  if (whole && Number.isInteger(walls) && walls <= MAX_NAMED_WALLS) {
    for (let wall = 1; wall <= walls; wall++) table.array('global', [`wallf${wall}`], 1);
  }
  table.at = end;
}

const ACOUSTICS = 26;
const FATIGUE = 25;

function layOutNodes(table: Table, control: ControlWords, options: OutputOptions, active: number | undefined): void {
  const nodes = control.NUMNP;
  const triple = (prefix: string, conversion: Conversion): void => {
    vector(prefix).forEach((key, axis) => {
      table.field('node', key, table.at + axis, 3, conversion);
    });
  };
  triple('b', 'mesh');
  table.withoutRigid(active !== undefined && control.IU > 0, () => {
    triple('c', (['mesh', 'none', 'plus-mesh'] as const)[control.IU]);
    if (control.IU === 0) return;
    triple('d', control.IU === 1 ? 'minus-mesh' : 'none');
    table.at += 3 * (active ?? nodes);
  });
  const thermal = control.IT % 10;
  for (const key of thermal === 3 ? numbered('tlayer', 3) : thermal > 0 ? ['temp'] : [])
    table.array('node', [key], nodes);
  if (thermal === 3)
    table.doubts.push(
      'has three temperatures for each node, offered as tlayer1 to tlayer3; descriptions differ on their layout and on which surface each is of, so check them against another tool',
    );
  if (thermal >= 2) table.array('node', vector('tf'), nodes);
  if (control.IT >= 10) table.array('node', ['madd'], nodes);
  if (options.temperatureRate) table.array('node', ['dtdt'], nodes);
  if (options.residuals) {
    table.array('node', vector('resf'), nodes);
    table.array('node', vector('resm'), nodes);
  }
  if (control.PENOUT > 0) table.array('node', vector('pen'), nodes);
  if (control.PENOUT > 1) table.array('node', vector('rpen'), nodes);
  if (control.ENGOUT > 0) table.array('node', ['cend'], nodes);
  if (control.KINENG > 0) table.array('node', ['kend'], nodes);
  const isAcoustic = control.INUM % 1000 === ACOUSTICS;
  table.withoutRigid(active !== undefined, () => {
    if (control.IV !== 0) table.array('node', isAcoustic ? ['apre', 'apim', 'apm'] : vector('v'), active ?? nodes);
    if (control.IA !== 0) table.array('node', isAcoustic ? ['spl', 'avre', 'avim'] : vector('a'), active ?? nodes);
  });
}

function layOutDeletion(table: Table, control: ControlWords, options: OutputOptions): void {
  const counts = elementCounts(control);
  // A third order of the element kinds.
  const kinds = (['solid', 'tshell', 'shell', 'beam'] as const).filter((kind) => counts[kind] > 0);
  if (options.deletion === 'elements') {
    for (const kind of kinds) table.array(kind, [ALIVE], counts[kind], 'flag');
  } else if (options.deletion === 'nodes') {
    for (const kind of kinds) table.field(kind, ALIVE, table.at, 1, 'node-flags');
    table.array('node', [ALIVE], control.NUMNP, 'flag');
  }
}

export function layOutState(
  control: ControlWords,
  parts: number,
  sphFlags: readonly number[],
  head: Partial<Head> = {},
): StateLayout {
  const [options, counts, table] = [outputOptions(control), elementCounts(control), new Table()];
  const records = (kind: ElementKind, count: number, width: number, layOut: () => RecordLayout): void =>
    table.records(
      kind,
      count,
      width,
      control.INUM % 1000 === FATIGUE ? () => new RecordLayout().add(numbered('ftg', width)) : layOut,
    );
  // An interface file's parts are not those of its globals.
  if (holdsSegments(control)) table.block(control.NGLBV);
  else layOutGlobals(table, control, parts);
  layOutNodes(table, control, options, head.rigidBodies?.active.length);
  table.array('solid', numbered('sth', control.NT3D), counts.solid);
  records('solid', counts.solid, control.NV3D, () => solidRecord(control, options));
  table.skip(head.higherOrderWords ?? 0, 'results at each point of its higher-order solids');
  records('tshell', control.NELT, control.NV3DT, () => thickShellRecord(control, options));
  records('beam', control.NEL2, control.NV1D, () => beamRecord(control));
  const rigidShells = head.rigidShells?.count ?? 0;
  if (holdsSegments(control))
    records('segment', control.NEL4, control.NV2D, () => segmentRecord(control, head.segmentGroups));
  else
    table.withoutRigid(rigidShells > 0, () =>
      records('shell', control.NEL4 - rigidShells, control.NV2D, () => shellRecord(control, options)),
    );
  layOutDeletion(table, control, options);
  const sph = sphRecord(sphFlags);
  table.records('sph', control.NMSPH, sph.words, () => sph);
  const blocks = {
    spheres: head.sphereBlocks?.map((block) => table.block(sphereWords(block))) ?? [],
    airbags: table.block(head.airbags ? airbagWords(head.airbags) : 0),
    road: table.block(head.road?.hasMotion ? 6 * head.road.surfaces.length : 0),
    rigidBodies: table.block((control.NDIM === 9 ? 12 : 24) * (head.rigidBodies?.bodies.length ?? 0)),
  };
  return { words: table.at, ...blocks, fields: table.fields, shellLayers: options.shellLayers, doubts: table.doubts };
}
