import { oneTimeline } from '../adaptive.ts';
import { type Annex, annexed } from '../annex.ts';
import {
  byKind,
  type Column,
  type Counts,
  countOf,
  ENTITIES,
  type Entity,
  type Field,
  InputError,
  type Mesh,
  type Model,
} from '../model.ts';
import { plural } from '../text.ts';
import { airbagAnnex } from './airbags.ts';
import { elementCounts, holdsSegments } from './control-words.ts';
import { meshedDomainAnnex } from './domain-meshes.ts';
import { structuralDomainAnnex } from './domain-values.ts';
import { locateEnd, type Member, meshesOf } from './family.ts';
import { readStored, readUndeformed } from './read-column.ts';
import { readMesh } from './read-mesh.ts';
import { rigidBodyAnnex } from './rigid-bodies.ts';
import { roadAnnex } from './road.ts';
import { segmentAnnex } from './segments.ts';
import { sphereAnnex } from './spheres.ts';
import type { StateLocation } from './state-index.ts';
import { steadyStateModel } from './steady-state.ts';
import { type Survey, surveyD3plot } from './survey.ts';

/** The title and the counts, for a list of runs. Those of an adaptive run are of its first mesh, with all its states. */
export function summariseD3plot(family: readonly Member[]): { title: string; counts: Counts } {
  const surveys = meshesOf(family).map(surveyD3plot);
  const [{ provenance, control, head }] = surveys;
  const counts = {
    nodes: control.NUMNP,
    ...byKind(() => 0),
    ...(holdsSegments(control) ? { segment: control.NEL4 } : elementCounts(control)),
    des: head.sphereBlocks.reduce((sum, { spheres }) => sum + spheres, 0),
    abp: head.airbags?.particles ?? 0,
    parts: head.partCount,
    states: surveys.reduce((sum, { states }) => sum + states.length, 0),
  };
  return { title: provenance.title, counts };
}

const CHECKED_FLAGS = 256;

/**
 * The deletion table comes late in a state, so a wrong width anywhere before it shows there. A flag is 0 or a part's
 * number, though not always the element's own: a composite shell has that of a ply.
 */
function checkDeletionFlags({ layout, states }: Survey, mesh: Mesh): void {
  const flagFields = layout.fields.filter((field) => field.conversion === 'flag');
  for (const state of states.length > 1 ? [states[0], states[states.length - 1]] : states) {
    for (const { entity, offset, stride } of flagFields) {
      const flags = new Float64Array(Math.min(CHECKED_FLAGS, countOf(mesh, entity)));
      state.words.gather('real', state.start + offset, stride, flags);
      if (flags.some((flag) => !Number.isInteger(flag) || Math.abs(flag) > Math.max(1, mesh.parts.length))) {
        throw new InputError(
          `${state.words.source.name} is damaged or laid out in an unknown way: its ${entity} deletion flags are not where the control words put them.`,
        );
      }
    }
  }
}

/** Where the nodes and shells that are not rigid have their records. */
function recordsOf(
  { head: { rigidShells, rigidBodies }, root }: Survey,
  mesh: Mesh,
): Partial<Record<Entity, Int32Array>> {
  const node = rigidBodies && new Int32Array(mesh.nodeLabels.length).fill(-1);
  for (const [record, active] of rigidBodies?.active.entries() ?? []) (node as Int32Array)[active] = record;
  if (!rigidShells?.count) return { node };
  let stored = 0;
  const shell = Int32Array.from(mesh.elements.shell.parts, (part) => (rigidShells.parts[part] ? -1 : stored++));
  if (shell.length - stored !== rigidShells.count) {
    throw new InputError(
      `${root.words.source.name} is damaged or laid out in an unknown way: it leaves out ${plural(rigidShells.count, 'rigid shell')} and has ${shell.length - stored}.`,
    );
  }
  return { node, shell };
}

function openStructure(survey: Survey, mesh: Mesh): Model {
  const { root, head, layout, states } = survey;
  const records = recordsOf(survey, mesh);

  const laidFields = layout.fields.filter((field) => states.length > 0 || field.undeformed);
  const byKey = new Map(laidFields.map((field) => [`${field.entity}/${field.key}`, field]));
  const meshMembers = root.members.slice(0, locateEnd(root, head.end).index + 1);
  const { name } = root.words.source;
  const locate = (state: number): StateLocation => {
    if (!states[state - 1])
      throw new InputError(`${name} has ${plural(states.length, 'state')}, so no state ${state}.`);
    return states[state - 1];
  };
  return {
    provenance: survey.provenance,
    mesh,
    storedMesh: mesh,
    times: states.map((state) => state.time),
    warnings: survey.warnings,
    fields: laidFields.map(
      ({ entity, key, sampling, points, undeformed }): Field => ({ entity, key, sampling, points, undeformed }),
    ),
    entities: ENTITIES.filter((entity) => countOf(mesh, entity) > 0),
    shellLayers: layout.shellLayers,
    filesOf: (state) => (state === 0 ? meshMembers : locate(state).members).map((member) => member.source.name),
    endOf(state: number): number {
      const { at } = state === 0 ? locateEnd(root, head.end) : locateEnd(locate(state), locate(state).end);
      return at * root.words.format.size;
    },
    read(state: number, { entity, key, point }: Column, into: Float64Array, first = 0): void {
      const field = byKey.get(`${entity}/${key}`);
      if (!field || point < 0 || point >= field.points) {
        throw new InputError(`${name} has no ${entity} ${key} at point ${point + 1}.`);
      }
      if (first < 0 || first + into.length > countOf(mesh, entity))
        throw new RangeError(`Read past the last ${entity}.`);
      if (state === 0) readUndeformed(mesh, field, into, first);
      else readStored(mesh, locate(state), field, point, into, first, field.skipsRigid ? records[entity] : undefined);
    },
  };
}

function withDomains(survey: Survey, structure: Model): Model {
  const { multiSolver } = survey.head;
  if (!multiSolver || multiSolver.unknown || survey.states.length === 0) return structure;
  const { name } = survey.root.words.source;
  const leftOut = new Set<string>();
  const model = multiSolver.domains.reduce((so, domain, index) => {
    const annex = (domain.own ? meshedDomainAnnex : structuralDomainAnnex)(survey, so.mesh, domain, index);
    if (!annex) leftOut.add(domain.own?.isSurface ? `${domain.solver} surface` : domain.solver);
    return annexed(so, annex);
  }, structure);
  const doubt = `${name} holds multi-solver results, whose layout no solver output has confirmed; check a vector against another tool.`;
  const warnings = [
    ...(model === structure ? [] : [doubt]),
    ...(leftOut.size > 0
      ? [`${name} holds multi-solver data (${[...leftOut].join(', ')}), which Crumple does not show.`]
      : []),
  ];
  return { ...model, warnings: [...model.warnings, ...warnings] };
}

function openMesh(family: readonly Member[], knownMesh?: Mesh, partners: readonly (readonly Member[])[] = []): Model {
  const survey = surveyD3plot(family);
  const mesh = knownMesh ?? readMesh(survey.root.words, survey.control, survey.head);
  checkDeletionFlags(survey, mesh);
  const structure =
    survey.provenance.format === 'd3ssd'
      ? steadyStateModel(survey, partners, (states) => openStructure({ ...survey, states }, mesh))
      : openStructure(survey, mesh);
  const annexes: ((model: Model) => Annex | undefined)[] = [
    (model) => rigidBodyAnnex(survey, model),
    ...survey.head.sphereBlocks.map((_, index) => (model: Model) => sphereAnnex(survey, model.mesh, index)),
    (model) => airbagAnnex(survey, model.mesh),
    (model) => roadAnnex(survey, model.mesh),
    (model) => (holdsSegments(survey.control) ? segmentAnnex(model) : undefined),
  ];
  return withDomains(
    survey,
    annexes.reduce((model, annexOf) => annexed(model, annexOf(model)), structure),
  );
}

/**
 * `knownMesh` is the `storedMesh` of an earlier opening of the same mesh files, and is not read again. `partners` are the
 * families that may hold the other part of a d3ssd's results.
 */
export function openD3plot(
  family: readonly Member[],
  knownMesh?: Mesh,
  partners?: readonly (readonly Member[])[],
): Model {
  const meshes = meshesOf(family);
  return meshes.length > 1
    ? oneTimeline(meshes.map((members) => () => openMesh(members)))
    : openMesh(family, knownMesh, partners);
}
