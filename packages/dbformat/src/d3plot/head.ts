import { InputError } from '../model.ts';
import { BASE_CONTROL_WORDS, type ControlWords, MAX_RECORD_WORDS } from './control-words.ts';
import {
  FIRST_COUNT_WORD,
  LABEL_ORDER,
  labelledCounts,
  layOutMesh,
  layOutNumbering,
  type MeshLayout,
  type NumberingLayout,
  RIGID_BODY_COUNT_WORD,
} from './mesh-layout.ts';
import { type MultiSolver, readMultiSolver } from './multi-solver.ts';
import { readParticleControls, type SteppedBlock } from './particle-blocks.ts';
import { MULTI_SOLVER } from './recognise.ts';
import { readTitles, seekTitles, type Titles } from './titles.ts';
import { Cursor, END_MARKER, type Words } from './words.ts';

export const MAX_PARTS = 1_000_000;
/** A part without elements need take no room in the file, so the file's size alone does not bound their number. */
const MAX_UNSEEN_PARTS = 100_000;

/** Where everything before the first state lies. */
export interface Head {
  readonly mesh: MeshLayout;
  /** Undefined when labels equal positions. */
  readonly numbering: NumberingLayout | undefined;
  readonly partCount: number;
  readonly hasPartLabels: boolean;
  /** The words of the SPH flag list after its length. */
  readonly sphFlags: readonly number[];
  readonly stepped: readonly SteppedBlock[];
  readonly multiSolver: MultiSolver | undefined;
  readonly titles: Titles | undefined;
  /** The word after the mesh and its titles. */
  readonly end: number;
}

type Numbering = Pick<Head, 'numbering' | 'partCount' | 'hasPartLabels'>;

function readNumbering(words: Words, control: ControlWords, start: number): Numbering {
  const declared = (rigidBodies: number): number =>
    control.NMMAT || control.NUMMAT8 + control.NUMMAT2 + control.NUMMAT4 + control.NUMMATT + rigidBodies;
  if (control.NARBS === 0) return { numbering: undefined, partCount: declared(0), hasPartLabels: false };

  const longHeader = words.int(start) < 0;
  const numbering = layOutNumbering(control, longHeader);
  const counts = labelledCounts(control);
  const agrees =
    numbering.parts <= control.NARBS &&
    LABEL_ORDER.every((entity, place) => words.int(start + FIRST_COUNT_WORD + place) === counts[entity]);
  const listed = (control.NARBS - numbering.parts) / 3;
  const partCount = longHeader && agrees ? listed : declared(0);
  const expected = longHeader && agrees ? declared(words.int(start + RIGID_BODY_COUNT_WORD)) : partCount;
  if (!agrees || !Number.isInteger(partCount) || (control.NMMAT > 0 && partCount !== expected)) {
    throw new InputError(
      `${words.source.name} is damaged or laid out in an unknown way: its numbering section disagrees with its control words.`,
    );
  }
  return { numbering, partCount, hasPartLabels: longHeader };
}

function readSphFlags(cursor: Cursor): number[] {
  const section = 'SPH description';
  const flags = cursor.ints(cursor.count(section) - 1, section);
  if (flags.length > MAX_RECORD_WORDS || flags.reduce((sum, flag) => sum + Math.abs(flag), 0) > MAX_RECORD_WORDS) {
    throw new InputError(
      `${cursor.words.source.name} claims more than ${MAX_RECORD_WORDS} values for each SPH particle.`,
    );
  }
  return [...flags];
}

export function readHead(words: Words, control: ControlWords): Head {
  const cursor = new Cursor(words, 0);
  cursor.skip(BASE_CONTROL_WORDS + control.EXTRA, 'control words');
  cursor.skip(control.IALEMAT, 'ALE part list');
  const sphFlags = control.NMSPH > 0 ? readSphFlags(cursor) : [];
  const stepped = readParticleControls(cursor, control);

  const mesh = layOutMesh(control, cursor.at);
  cursor.skip(mesh.end - cursor.at, 'mesh');
  const numbering = readNumbering(words, control, mesh.numbering);
  if (numbering.partCount > MAX_PARTS) {
    throw new InputError(`${words.source.name} claims ${numbering.partCount} parts, and the limit is ${MAX_PARTS}.`);
  }
  if (numbering.partCount > words.length + MAX_UNSEEN_PARTS)
    throw new InputError(
      `${words.source.name} is damaged: it claims ${numbering.partCount} parts in ${words.length} words.`,
    );
  for (const block of stepped) block.skipGeometry(cursor);

  const multiSolver = control.NCFDV1 === MULTI_SOLVER ? readMultiSolver(cursor, control.NCFDV2) : undefined;
  const meshEnd = multiSolver && !multiSolver.skipState ? seekTitles(words, cursor.at) : cursor.at;
  const titles =
    meshEnd < words.length && words.real(meshEnd) === END_MARKER ? readTitles(words, meshEnd + 1) : undefined;
  return { mesh, ...numbering, sphFlags, stepped, multiSolver, titles, end: titles?.end ?? meshEnd };
}
