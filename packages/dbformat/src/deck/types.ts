/** What a keyword deck says that the results do not. Ids have their include's offsets, and sizes its units. */

import type { DeckKind } from '../model.ts';
import type { Vector3 } from '../vectors.ts';

export type Point = Vector3;

export interface DeckFile {
  readonly name: string;
  /** The place of the file that includes it, or -1. */
  readonly parent: number;
}

export interface DeckPart {
  readonly file: number;
  readonly title: string;
  /** An id or a label. */
  readonly section?: string;
  readonly material?: string;
  /** A composite has these in place of a section. */
  readonly layup?: Layup;
  readonly formulation?: number;
}

export interface Layup {
  readonly plies: number;
  readonly thickness: number;
}

export interface Section {
  /** The keyword, less `*SECTION_`. */
  readonly type: string;
  readonly title: string;
  readonly formulation?: number;
  readonly thickness?: number;
  readonly points?: number;
  /** 0 is Gauss's, 1 the trapezoidal, and less than 0 the id of an *INTEGRATION_SHELL, negated. */
  readonly rule?: number;
  /** Of a beam, at its first node: the sides along its Y and Z, or its diameter, or else only its area. */
  readonly sides?: readonly [number, number];
  readonly diameter?: number;
  readonly area?: number;
}

export interface Material {
  /** The keyword, less `*MAT_`. */
  readonly type: string;
  readonly title: string;
  readonly density?: number;
  readonly modulus?: number;
  readonly poisson?: number;
  readonly yieldStress?: number;
}

/** An element that the d3plot lacks. It has `nodes`, or else those of a set. */
export interface DeckItem {
  readonly kind: DeckKind;
  /** Undefined where the deck gives none. */
  readonly label?: number;
  readonly part?: number;
  readonly nodes: readonly number[];
  readonly nodeSet?: number;
  readonly mass?: number;
}

export const SET_KINDS = ['part', 'node', 'solid', 'tshell', 'shell', 'beam', 'spring'] as const;
export type SetKind = (typeof SET_KINDS)[number];

export interface DeckSet {
  readonly kind: SetKind;
  readonly id: number;
  readonly title: string;
  /** The first and the last label of each run of them, and the step. */
  readonly runs: number[];
  /** Other sets of its kind, all of whose items it has. */
  readonly sets: number[];
  /** The same for whichever sets have ids from the first to the last of a pair. */
  readonly ranges: (readonly [number, number])[];
}

/** Three points, or else three nodes: its origin, one along its X, and one in its XY plane. */
export interface DeckSystem {
  readonly id: number;
  readonly title: string;
  readonly points?: readonly [Point, Point, Point];
  readonly nodes?: readonly [number, number, number];
  /** For nodes: the axis that the first two lie along, from 0. */
  readonly axis?: number;
}

/** A plane that may be bounded: by a circle round `origin`, or by a rectangle with a corner there. */
export interface DeckPlane {
  readonly origin: Point;
  /** Each of these two is a point that the direction leads to from `origin`. */
  readonly head: Point;
  readonly edge?: Point;
  readonly lengths?: readonly [number, number];
  readonly radius?: number;
}

export interface CrossSection {
  /** Undefined where the deck gives none. */
  readonly id?: number;
  readonly title: string;
  readonly plane?: DeckPlane;
  /** In place of the plane's origin and head. */
  readonly planeNodes?: readonly [number, number];
  readonly partSet?: number;
  readonly nodeSet?: number;
  /** Whether its forces are written in the axes of a body or a system. */
  readonly isLocal: boolean;
}

export interface RigidWall {
  readonly id?: number;
  readonly title: string;
  /** The keyword, less `*RIGIDWALL_`. */
  readonly type: string;
  readonly plane: DeckPlane;
}

export interface Deck {
  readonly files: DeckFile[];
  title: string;
  readonly parts: Map<number, DeckPart>;
  readonly sections: Map<string, Section>;
  readonly materials: Map<string, Material>;
  /** Of shell sections that name none, if *CONTROL_SHELL sets it. */
  shellFormulation?: number;
  /** The points of each *INTEGRATION_SHELL. */
  readonly shellRules: Map<number, number>;
  /** Of shells that have their own, by label. */
  readonly layups: Map<number, Layup>;
  /** Whether some shells have thicknesses of their own, and whether some beams have sections. */
  readonly overrides: Set<'shell' | 'beam'>;
  readonly items: DeckItem[];
  readonly sets: Map<string, DeckSet>;
  readonly systems: DeckSystem[];
  readonly crossSections: CrossSection[];
  readonly walls: RigidWall[];
  /** A few of its nodes, to compare with the results. */
  readonly sampledNodes: Map<number, Point>;
  /** Whether it has what only a main file has. */
  isMain: boolean;
  readonly warnings: string[];
}
