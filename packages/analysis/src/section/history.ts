/** Section forces in the states of a model. */
import { type Column, columnId, type Model, readColumn } from '@crumple/dbformat';
import { type Blanking, shownElements } from '../items/blanking.ts';
import { sectionForces } from './forces.ts';
import type { SectionData, SectionForces, SectionOptions, SectionPlane } from './types.ts';

export interface SectionsRequest {
  /** A plane that follows nodes is elsewhere in each state. */
  readonly cuts: readonly { readonly state: number; readonly plane: SectionPlane }[];
  readonly axes: SectionOptions['axes'];
  readonly blanking?: Partial<Blanking>;
}

export type SectionTotal = Pick<SectionForces, 'total' | 'warnings'> & { readonly isEmpty: boolean };

export function sectionDataOf(model: Model, state: number): SectionData {
  const columns = new Map<string, Float64Array>();
  return {
    mesh: model.mesh,
    inventory: state === 0 ? { ...model, fields: model.fields.filter((field) => field.undeformed) } : model,
    column(column: Column): Float64Array {
      const values = columns.get(columnId(column)) ?? readColumn(model, state, column);
      columns.set(columnId(column), values);
      return values;
    },
  };
}

export function sectionTotals(model: Model, { cuts, axes, blanking = {} }: SectionsRequest): SectionTotal[] {
  const shown = shownElements(model.mesh, blanking);
  return cuts.map(({ state, plane }) => {
    const includes: SectionOptions['includes'] = (_, kind, element) => shown[kind][element] === 1;
    const { total, parts, warnings } = sectionForces(sectionDataOf(model, state), plane, { axes, includes });
    return { total, warnings, isEmpty: parts.length === 0 };
  });
}
