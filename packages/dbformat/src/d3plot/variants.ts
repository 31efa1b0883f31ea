/** The points on which the format's descriptions differ. Each reading is tried, and the file's own checks decide. */
import type { ControlWords } from './control-words.ts';
import { MULTI_SOLVER } from './recognise.ts';

export interface Variant {
  readonly materialTypes: boolean;
  readonly road: boolean;
  /** Whether each rigid body lists the nodes that are not rigid, or one list follows them all. */
  readonly activeListPerBody: boolean;
  /** Whether the last two nodes of ten-node tetrahedra follow the solids at once. */
  readonly extraNodesFirst: boolean;
  readonly wordsPer27Nodes: number;
  readonly wordsPer15Nodes: number;
  readonly rigidShellRecords: boolean;
  /** Whether a road that does not move has motion words all the same. */
  readonly stillRoadMotion: boolean;
  /** Whether a state has the coordinates of EM boundary elements that move. */
  readonly boundaryCoordinates: boolean;
  /** Where a state of a d3ssd starts again, for its phases. */
  readonly repeatsFrom: 'globals' | 'nodes' | undefined;
}

const STEADY_STATE = 21;

/** The likeliest first. An ordinary file has one. */
export function variantsOf({ NDIM, NEL8, NEL27, NEL15T, INUM, NCFDV1 }: ControlWords): Variant[] {
  const either = <T>(isOpen: boolean, likely: T, other: T): T[] => (isOpen ? [likely, other] : [likely]);
  const choices: { [Name in keyof Variant]: Variant[Name][] } = {
    materialTypes: NDIM >= 8 ? [true, false] : [NDIM === 5 || NDIM === 7],
    road: NDIM >= 8 ? [NDIM === 9, NDIM !== 9] : [NDIM >= 6],
    activeListPerBody: either(NDIM >= 8, false, true),
    extraNodesFirst: either(NEL8 < 0, false, true),
    wordsPer27Nodes: either(NEL27 > 0, 28, 20),
    wordsPer15Nodes: either(NEL15T > 0, 16, 8),
    rigidShellRecords: either(NDIM > 4 && INUM % 1000 === 5, false, true),
    stillRoadMotion: either(NDIM >= 6, true, false),
    boundaryCoordinates: either(NCFDV1 === MULTI_SOLVER, true, false),
    repeatsFrom: INUM % 1000 === STEADY_STATE ? [undefined, 'globals', 'nodes'] : [undefined],
  };
  return Object.entries(choices).reduce(
    (all, [name, values]) => all.flatMap((variant) => values.map((value) => ({ ...variant, [name]: value }))),
    [{}],
  ) as Variant[];
}
