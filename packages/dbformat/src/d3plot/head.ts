import { InputError } from '../model.ts';
import {
  BASE_CONTROL_WORDS,
  type ControlWords,
  elementCounts,
  hasWideLabels,
  holdsSegments,
  MAX_RECORD_WORDS,
} from './control-words.ts';
import {
  CONNECTIVITY_WORDS,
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
import { type ParticleControls, readParticleControls, walkRecords } from './particle-blocks.ts';
import { MULTI_SOLVER } from './recognise.ts';
import { type RigidBodies, readRigidBodies } from './rigid-bodies.ts';
import { type Road, readRoad } from './road.ts';
import type { SegmentGroups } from './segments.ts';
import { readTitles, seekTitles, type Titles } from './titles.ts';
import type { Variant } from './variants.ts';
import { Cursor, END_MARKER, type Words } from './words.ts';

export const MAX_PARTS = 1_000_000;
/** A part without elements need take no room in the file, so the file's size alone does not bound their number. */
const MAX_UNSEEN_PARTS = 100_000;

/** Where everything before the first state lies. */
export interface Head extends ParticleControls {
  readonly mesh: MeshLayout;
  /** Undefined when labels equal positions. */
  readonly numbering: (NumberingLayout & { readonly words: Words }) | undefined;
  readonly partCount: number;
  readonly hasPartLabels: boolean;
  /** The words of the SPH flag list after its length. */
  readonly sphFlags: readonly number[];
  /** The shells of these parts, of which there are `count`, have no record in a state. */
  readonly rigidShells: { readonly count: number; readonly parts: readonly boolean[] } | undefined;
  readonly rigidBodies: RigidBodies | undefined;
  readonly road: Road | undefined;
  /** For each block of spheres, where each one's record is. */
  readonly sphereRecords: readonly ((sphere: number) => number)[];
  readonly airbagGeometry: number;
  /** Where the ninth and tenth node of each solid are. */
  readonly extraNodes: number | undefined;
  /** In a state, for the integration points of higher-order solids. */
  readonly higherOrderWords: number;
  readonly segmentGroups: SegmentGroups | undefined;
  readonly multiSolver: MultiSolver | undefined;
  readonly titles: Titles | undefined;
  /** The word after the mesh and its titles. */
  readonly end: number;
}

type Numbering = Pick<Head, 'numbering' | 'partCount' | 'hasPartLabels'>;

/** `words` start at the numbering section. */
function readNumbering(words: Words, control: ControlWords): Numbering {
  const declared = (rigidBodies: number): number =>
    control.NMMAT || control.NUMMAT8 + control.NUMMAT2 + control.NUMMAT4 + control.NUMMATT + rigidBodies;
  if (control.NARBS === 0) return { numbering: undefined, partCount: declared(0), hasPartLabels: false };

  const longHeader = words.int(0) < 0;
  const numbering = layOutNumbering(control, longHeader);
  const counts = labelledCounts(control);
  const agrees =
    numbering.parts <= control.NARBS &&
    LABEL_ORDER.every((entity, place) => words.int(FIRST_COUNT_WORD + place) === counts[entity]);
  const listed = (control.NARBS - numbering.parts) / 3;
  const partCount = longHeader && agrees ? listed : declared(0);
  const expected = longHeader && agrees ? declared(words.int(RIGID_BODY_COUNT_WORD)) : partCount;
  if (!agrees || !Number.isInteger(partCount) || (control.NMMAT > 0 && partCount !== expected)) {
    throw new InputError(
      `${words.source.name} is damaged or laid out in an unknown way: its numbering section disagrees with its control words.`,
    );
  }
  return { numbering: { ...numbering, words }, partCount, hasPartLabels: longHeader };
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

const RIGID_MATERIAL = 20;

function readMaterialTypes(cursor: Cursor): Head['rigidShells'] {
  const section = 'material types';
  const [count, parts] = cursor.counts(2, section);
  return { count, parts: Array.from(cursor.ints(parts, section), (type) => type === RIGID_MATERIAL) };
}

/** By part number: the words that a state has for the integration points of one of its solids. */
function readHigherOrderParts(cursor: Cursor, { QUADR, CUBIC }: ControlWords): Map<number, number> {
  const section = 'higher-order parts';
  const widths = new Map<number, number>();
  for (let left = QUADR + CUBIC > 0 ? cursor.count(section) : 0; left > 0; left--) {
    const [part, , , , , points, values] = cursor.ints(9, section);
    if (QUADR > 1 || CUBIC > 1) widths.set(part, points * values);
  }
  return widths;
}

/** The further nodes of elements that have more than their corners. */
function higherOrderNodeWords(c: ControlWords, { wordsPer27Nodes, wordsPer15Nodes }: Variant): number {
  const quadratic = wordsPer27Nodes * c.NEL27 + 22 * c.NEL21P + wordsPer15Nodes * c.NEL15T;
  const cubic = 21 * c.NEL20T + 41 * c.NEL40P + 65 * c.NEL64;
  return 5 * c.NEL48 + 13 * c.NEL20 + (c.QUADR > 0 ? quadratic : 0) + (c.CUBIC > 0 ? cubic : 0);
}

function readSegmentGroups(words: Words): SegmentGroups {
  const [wear, pressure, shear, forces, gaps] = [59, 60, 61, 62, 63].map((at) => words.int(at));
  const others = [52, 53, 54, 55, 56, 58].reduce((sum, at) => sum + words.int(at), 0);
  return { pressure, shear, forces, gaps, wear, others };
}

/** `skipped` words follow the control words. */
export function readHead(words: Words, control: ControlWords, variant: Variant, skipped = 0): Head {
  const cursor = new Cursor(words, 0);
  cursor.skip(BASE_CONTROL_WORDS + control.EXTRA + skipped, 'control words');
  const pointWords = readHigherOrderParts(cursor, control);
  const rigidShells = variant.materialTypes ? readMaterialTypes(cursor) : undefined;
  cursor.skip(control.IALEMAT, 'ALE part list');
  const sphFlags = control.NMSPH > 0 ? readSphFlags(cursor) : [];
  const particles = readParticleControls(cursor, control);

  const solids = elementCounts(control).solid;
  const extraNodeWords = control.NEL8 < 0 ? 2 * solids : 0;
  const [start, afterSolids] = [cursor.at, variant.extraNodesFirst ? extraNodeWords : 0];
  const labelSize = hasWideLabels(control) ? 8 : words.format.size;
  const numberingAt = layOutMesh(control, start, afterSolids).numbering;
  cursor.skip(numberingAt + (control.NARBS * labelSize) / words.format.size - start, 'mesh');
  const rigidBodies = control.NDIM >= 8 ? readRigidBodies(cursor, control.NUMNP, variant.activeListPerBody) : undefined;
  const mesh = layOutMesh(control, start, afterSolids, cursor.at - numberingAt - control.NARBS);
  cursor.skip(mesh.end - cursor.at, 'mesh');
  const numbering = readNumbering(words.from(mesh.numbering, labelSize), control);
  if (numbering.partCount > MAX_PARTS) {
    throw new InputError(`${words.source.name} claims ${numbering.partCount} parts, and the limit is ${MAX_PARTS}.`);
  }
  if (numbering.partCount > words.length + MAX_UNSEEN_PARTS)
    throw new InputError(
      `${words.source.name} is damaged: it claims ${numbering.partCount} parts in ${words.length} words.`,
    );
  const sphereRecords = particles.sphereBlocks.map((block) => {
    walkRecords(cursor, block.parts, block.ofPart);
    return walkRecords(cursor, block.spheres, block.ofSphere);
  });
  const { bags = 0, ofBag = [] } = particles.airbags ?? {};
  const airbagGeometry = cursor.skip(bags * ofBag.length, 'airbag geometry');
  const road = variant.road ? readRoad(cursor, variant.stillRoadMotion) : undefined;
  const solidsEnd = mesh.connectivity.solid + CONNECTIVITY_WORDS.solid * solids;
  const extraNodes = variant.extraNodesFirst ? solidsEnd : cursor.skip(extraNodeWords, 'ten-node tetrahedra');
  cursor.skip(higherOrderNodeWords(control, variant), 'higher-order elements');
  const owners = new Float64Array(pointWords.size > 0 ? solids : 0);
  words.gather('int', mesh.connectivity.solid + 8, CONNECTIVITY_WORDS.solid, owners);

  const multiSolver = control.NCFDV1 === MULTI_SOLVER ? readMultiSolver(cursor, control.NCFDV2, variant) : undefined;
  const meshEnd = multiSolver?.unknown ? seekTitles(words, cursor.at) : cursor.at;
  const titles =
    meshEnd < words.length && words.real(meshEnd) === END_MARKER
      ? readTitles(words, meshEnd + 1, labelSize > words.format.size)
      : undefined;
  return {
    mesh,
    ...numbering,
    ...particles,
    sphFlags,
    rigidShells: variant.rigidShellRecords ? undefined : rigidShells,
    rigidBodies,
    road,
    sphereRecords,
    airbagGeometry,
    extraNodes: extraNodeWords > 0 ? extraNodes : undefined,
    higherOrderWords: owners.reduce((sum, part) => sum + (pointWords.get(part) ?? 0), 0),
    segmentGroups: holdsSegments(control) ? readSegmentGroups(words) : undefined,
    multiSolver,
    titles,
    end: titles?.end ?? meshEnd,
  };
}
