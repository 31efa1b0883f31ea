/** With NDIM 8 or 9 a state has no values for the nodes of rigid bodies. They follow from each body's motion. */

import { type Annex, type AnnexField, annexField, lastOf } from '../annex.ts';
import { InputError, type Model, NODES_PER_ELEMENT, positionsOf, STRUCTURAL_KINDS } from '../model.ts';
import {
  type Axes,
  between,
  cross,
  dot,
  GLOBAL_AXES,
  minus,
  norm,
  plus,
  pointOf,
  times,
  toGlobal,
  type Vector3,
} from '../vectors.ts';
import type { Survey } from './survey.ts';
import type { Cursor } from './words.ts';

export interface RigidBodies {
  /** The node indices of each. */
  readonly bodies: readonly Float64Array[];
  /** The nodes that a state has values for, in the order of those. */
  readonly active: readonly number[];
}

const STATES_TRIED = 8;
const EDGES_TRIED = 2000;

export function readRigidBodies(cursor: Cursor, nodeCount: number, hasListPerBody: boolean): RigidBodies {
  const section = 'rigid bodies';
  const readNodes = (): Float64Array => {
    const nodes = cursor.ints(cursor.count(section), section).map((number) => number - 1);
    if (nodes.some((node) => node < 0 || node >= nodeCount))
      throw new InputError(`${cursor.words.source.name} is damaged: its ${section} refer to nodes that it lacks.`);
    return nodes;
  };
  const [bodies, active] = [[] as Float64Array[], new Set<number>()];
  for (let left = cursor.count(section); left > 0; left--) {
    cursor.skip(1, section);
    bodies.push(readNodes());
    if (hasListPerBody) for (const node of readNodes()) active.add(node);
  }
  return { bodies, active: [...(hasListPerBody ? active : readNodes())] };
}

/** A record is triples: a position, three of a rotation, and then these. */
const [VELOCITY, SPIN, ACCELERATION, SPIN_RATE] = [4, 5, 6, 7];

/** Where a body takes a vector between two of its records, whose nine words have its axes one after another, or not. */
function turned(from: Float64Array, to: Float64Array, vector: Vector3, byAxis: boolean): Vector3 {
  const axesOf = (record: Float64Array): Axes =>
    [0, 1, 2].map((axis) =>
      byAxis ? pointOf(record, 1 + axis) : [record[3 + axis], record[6 + axis], record[9 + axis]],
    ) as Axes;
  const [x, y, z] = axesOf(from);
  return toGlobal(axesOf(to), dot(x, vector), dot(y, vector), dot(z, vector));
}

class Motion {
  readonly width: number;
  /** For each node, its body or -1. */
  readonly owners: Int32Array;
  private readonly initial: readonly Float64Array[];
  readonly recordsIn = lastOf((state: number): Float64Array[] => {
    const { words, start } = this.survey.states[state - 1];
    const at = start + this.survey.layout.rigidBodies;
    const all = words.gather('real', at, 1, new Float64Array(this.width * this.rigid.bodies.length));
    return this.rigid.bodies.map((_, body) => all.subarray(body * this.width, (body + 1) * this.width));
  });

  constructor(
    private readonly survey: Survey,
    private readonly rigid: RigidBodies,
    private readonly model: Model,
  ) {
    this.width = survey.control.NDIM === 9 ? 12 : 24;
    this.owners = new Int32Array(model.mesh.nodeLabels.length).fill(-1);
    for (const [body, nodes] of rigid.bodies.entries()) for (const node of nodes) this.owners[node] = body;
    for (const node of rigid.active) this.owners[node] = -1;
    this.initial = this.recordsIn(1);
  }

  /** A rigid node's position (`c`), velocity (`v`) or acceleration (`a`). */
  of(prefix: string, state: number, node: number, byAxis: boolean): Vector3 {
    const [from, to] = [this.initial[this.owners[node]], this.recordsIn(state)[this.owners[node]]];
    const arm = turned(from, to, minus(pointOf(this.model.mesh.coordinates, node), pointOf(from, 0)), byAxis);
    if (prefix === 'c') return plus(pointOf(to, 0), arm);
    const spin = pointOf(to, SPIN);
    if (prefix === 'v') return plus(pointOf(to, VELOCITY), cross(spin, arm));
    return plus(plus(pointOf(to, ACCELERATION), cross(pointOf(to, SPIN_RATE), arm)), cross(spin, cross(spin, arm)));
  }

  private get tried(): number[] {
    const { length } = this.model.times;
    return [...new Set(Array.from({ length: STATES_TRIED }, (_, at) => Math.ceil(((at + 1) * length) / STATES_TRIED)))];
  }

  /** How far the turning from one state to the next is from what the angular velocities give. */
  spinError(byAxis: boolean): number {
    let error = 0;
    for (const state of this.width === 24 ? this.tried.filter((each) => each > 1) : []) {
      const step = this.model.times[state - 1] - this.model.times[state - 2];
      const [before, after] = [this.recordsIn(state - 1), this.recordsIn(state)];
      for (const [body, from] of before.entries()) {
        const angle = times(between(pointOf(from, SPIN), pointOf(after[body], SPIN), 0.5), step);
        for (const axis of GLOBAL_AXES) {
          const moved = turned(from, after[body], axis, byAxis);
          error += norm(minus(minus(moved, axis), cross(angle, between(axis, moved, 0.5))));
        }
      }
    }
    return error;
  }

  /** How much the sides that join rigid nodes to others change in length. */
  stretchError(byAxis: boolean): number {
    const { coordinates, elements } = this.model.mesh;
    const edges: number[][] = [];
    for (const kind of STRUCTURAL_KINDS) {
      const { nodes } = elements[kind];
      for (let at = 1; at < nodes.length && edges.length < EDGES_TRIED; at++) {
        const isJoin = at % NODES_PER_ELEMENT[kind] > 0 && this.owners[nodes[at]] !== this.owners[nodes[at - 1]];
        if (isJoin) edges.push([nodes[at - 1], nodes[at]]);
      }
    }
    const lengthOf = ([a, b]: readonly Vector3[]): number => norm(minus(a, b));
    let error = 0;
    for (const state of edges.length > 0 ? this.tried : []) {
      const stored = positionsOf(this.model, state);
      const now = (node: number): Vector3 =>
        this.owners[node] < 0 ? pointOf(stored, node) : this.of('c', state, node, byAxis);
      for (const ends of edges) {
        const basic = ends.map((node) => pointOf(coordinates, node));
        error += Math.abs(lengthOf(ends.map(now)) - lengthOf(basic)) || 0;
      }
    }
    return error;
  }

  get turns(): boolean {
    return this.tried.some((state) =>
      this.recordsIn(state).some((record, body) =>
        record.subarray(3, 12).some((term, at) => Math.abs(term - this.initial[body][3 + at]) > 1e-5),
      ),
    );
  }
}

/** No description says whether a rotation is stored by rows or by columns, so the run's own motion must. */
function conventionOf(motion: Motion): boolean | undefined {
  for (const errorOf of [motion.spinError, motion.stretchError]) {
    const [byAxis, otherwise] = [true, false].map((each) => errorOf.call(motion, each));
    if (Math.min(byAxis, otherwise) < Math.max(byAxis, otherwise) / 2) return byAxis < otherwise;
  }
  return undefined;
}

export function rigidBodyAnnex(survey: Survey, model: Model): Annex | undefined {
  const [{ rigidBodies }, { name }] = [survey.head, survey.root.words.source];
  if (!rigidBodies || model.times.length === 0) return undefined;
  if (model.times[0] !== 0) {
    const warning = `${name} stores rigid bodies by their motion from time 0, and lacks that state, so their nodes have no results.`;
    return { fields: [], warnings: [warning] };
  }
  const motion = new Motion(survey, rigidBodies, model);
  const convention = motion.turns ? conventionOf(motion) : true;
  const pattern = motion.width === 24 ? /^[cdva][xyz]$/ : /^[cd][xyz]$/;
  const fields = model.fields
    .filter(({ entity, key }) => entity === 'node' && pattern.test(key))
    .map(({ key: [prefix, name] }) => {
      const axis = 'xyz'.indexOf(name);
      const read: AnnexField['read'] = (state, _point, into, first) => {
        for (let i = 0, node = first; i < into.length; i++, node++) {
          if (motion.owners[node] < 0) continue;
          const value = motion.of(prefix === 'd' ? 'c' : prefix, state, node, convention ?? true)[axis];
          into[i] = prefix === 'd' ? value - model.mesh.coordinates[3 * node + axis] : value;
        }
      };
      return annexField('node', prefix + name, 0, read);
    });
  const doubt = `${name} does not show which way its rigid bodies turn, so their nodes may be turned the wrong way.`;
  return { fields, warnings: convention === undefined ? [doubt] : [] };
}
