import type { Paint } from '../../engine/draw/style.ts';

export type Structure = 'solid' | 'ghost' | 'wire';
export type Glyph = 'cloud' | 'vector' | 'principal' | 'diagram';

export interface Mode {
  readonly name: string;
  readonly key?: string;
  /** Whether it shows the data component. */
  readonly data: boolean;
  /** How the structure itself is drawn. Under glyphs, the user chooses. */
  readonly structure?: Structure;
  readonly paint: Paint;
  readonly lit: boolean;
  readonly glyph?: Glyph;
  /** Whether it traces levels, which pass through an element only if its corners differ. */
  readonly traces?: boolean;
}

const lines = (name: string, key: string | undefined, structure: Structure): Mode => ({
  name,
  key,
  data: false,
  structure,
  paint: 'paper',
  lit: false,
});
const contours = (name: string, key: string | undefined, paint: Paint, lit = true): Mode => ({
  name,
  key,
  data: true,
  structure: 'solid',
  paint,
  lit,
});
const glyphs = (name: string, glyph: Glyph): Mode => ({
  name,
  data: true,
  paint: 'plain',
  lit: true,
  glyph,
});

/** Keyed by D3PLOT's abbreviations, where it has short ones. */
const TABLE = {
  shaded: { name: 'Shaded', key: 's', data: false, structure: 'solid', paint: 'part', lit: true },
  hidden: lines('Hidden line', 'h', 'solid'),
  wire: lines('Wireframe', 'l', 'wire'),
  undeformed: lines('Undeformed', undefined, 'wire'),
  si: contours('Shaded contours', 'f', 'bands'),
  smooth: contours('Smooth contours', undefined, 'smooth'),
  ct: contours('Continuous tone', undefined, 'bands', false),
  lc: { ...contours('Line contours', undefined, 'lines'), traces: true },
  iso: { name: 'Iso-surfaces', key: 'i', data: true, structure: 'ghost', paint: 'plain', lit: true, traces: true },
  cloud: glyphs('Cloud', 'cloud'),
  vector: glyphs('Vector arrows', 'vector'),
  principal: glyphs('Principal vectors', 'principal'),
  diagram: glyphs('Beam diagrams', 'diagram'),
} satisfies Record<string, Mode>;

export type ModeName = keyof typeof TABLE;
export const MODES: Readonly<Record<ModeName, Mode>> = TABLE;

/** The line modes are nothing but edges, so they have a choice of their own. */
export const edgeSetting = (mode: ModeName): 'edges' | 'lineEdges' =>
  MODES[mode].paint === 'paper' ? 'lineEdges' : 'edges';
