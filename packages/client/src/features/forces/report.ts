import { type SectionForces, sectionForces, shownElements } from '@crumple/analysis';
import type { Loaded } from '../../engine/data/moment.ts';
import type { Run } from '../../engine/run.ts';
import type { View } from '../../view/schema.ts';
import type { Cut } from '../section/plane.ts';

export interface ForceReport extends SectionForces {
  readonly cut: Cut;
  readonly axes: 'global' | 'plane';
}

export const wantsForces = ({ forces, section }: View): boolean =>
  forces.on && section.planes[section.current]?.on === true;

export const forceAxes = ({ axes }: View['forces'], space: string): ForceReport['axes'] =>
  axes === 'usual' ? (space === 'basic' ? 'global' : 'plane') : axes;

/** In float64, by the same code as `crumple section`, on the true shape. Of the picture, only blanking makes a difference. */
export function reportForces(
  { mesh, manifest, link }: Run,
  { forces, parts }: View,
  cut: Cut,
  loaded: Loaded,
): ForceReport {
  const axes = forceAxes(forces, cut.space);
  const shown = shownElements(mesh, parts);
  const data = {
    mesh,
    inventory: manifest,
    column: (column: Parameters<Loaded>[0]): Float32Array => loaded(column) as Float32Array,
  };
  const plane = { origin: cut.origin, normal: cut.normal, xAxis: cut.axes[0], space: cut.space };
  const sums = sectionForces(data, plane, { axes, includes: (_, kind, element) => shown[kind][element] === 1 });
  return { ...sums, warnings: [...link.warnings, ...sums.warnings], cut, axes };
}
