import { countOf, ELEMENT_KINDS, type ElementKind, type Model, NODES_PER_ELEMENT } from '@crumple/dbformat';
import { SCANS } from '../components/surface.ts';
import { presenceProgram, StateValues } from '../components/values.ts';
import { type Packed, packReals, packSteps } from '../wire/packing.ts';
import type { ScanRequest } from './types.ts';
import { visibleElements } from './visible.ts';

/** A walk through states, one at a time. What the solver writes for a deleted element means nothing, so erosion leaves it out. */
export class StateScan {
  done = 0;
  /** Each part's least and greatest value, or each item's peak and its state. */
  private readonly first: Float64Array;
  private readonly second: Float32Array;

  constructor(
    model: Model,
    private readonly request: ScanRequest,
  ) {
    const count = countOf(model.mesh, request.find === 'range' ? 'part' : request.program.entity);
    this.first = new Float64Array(count).fill(Number.NaN);
    this.second = new Float32Array(count).fill(Number.NaN);
  }

  get byteLength(): number {
    return this.first.byteLength + this.second.byteLength;
  }

  advance(model: Model): void {
    const { program, states, erosion, find, blanking } = this.request;
    const state = states[this.done];
    const values = new StateValues(model, state);
    if (find === 'range') {
      const [column, visible] = [values.narrowed(program), visibleElements(values, erosion, blanking)];
      const kinds = ELEMENT_KINDS.filter((kind) => [kind, 'node', 'part'].includes(program.entity));
      for (const kind of kinds) this.widen(model, kind, column, visible[kind]);
    } else {
      const presence = presenceProgram(model, program.entity, erosion);
      const [column, alive, { score }] = [values.of(program), presence && values.narrowed(presence), SCANS[find]];
      const { first: peaks, second: peakStates } = this;
      for (let item = 0; item < column.length; item++) {
        if (alive?.[item] === 0 || Number.isNaN(column[item]) || score(column[item]) <= score(peaks[item])) continue;
        peaks[item] = column[item];
        peakStates[item] = state;
      }
    }
    this.done++;
  }

  result(): Packed[] {
    const packSecond = this.request.find === 'range' ? packReals : packSteps;
    return [packReals(new Float32Array(this.first)), packSecond(this.second)];
  }

  private widen({ mesh }: Model, kind: ElementKind, column: Float32Array, visible: Uint8Array): void {
    const { entity } = this.request.program;
    const { first: least, second: most } = this;
    const { nodes, parts } = mesh.elements[kind];
    const [each, indices] =
      entity === 'node' ? [NODES_PER_ELEMENT[kind], nodes] : [1, entity === 'part' ? parts : undefined];
    for (let element = 0; element < parts.length; element++) {
      for (let at = element * each; visible[element] && at < (element + 1) * each; at++) {
        const value = column[indices ? indices[at] : at];
        if (!Number.isFinite(value)) continue;
        // Written so that a part's first value replaces its NaN.
        if (!(value >= least[parts[element]])) least[parts[element]] = value;
        if (!(value <= most[parts[element]])) most[parts[element]] = value;
      }
    }
  }
}
