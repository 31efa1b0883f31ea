import {
  type Column,
  type Counts,
  countOf,
  ENTITIES,
  type Field,
  InputError,
  type Mesh,
  type Model,
  type Provenance,
} from '../model.ts';
import { plural } from '../text.ts';
import { type ControlWords, checkControlWords, elementCounts } from './control-words.ts';
import { type Chain, chainFrom, locateEnd, type Member } from './family.ts';
import { type Head, readHead } from './head.ts';
import { readStored, readUndeformed } from './read-column.ts';
import { readMesh } from './read-mesh.ts';
import { recognise } from './recognise.ts';
import { indexStates, type StateLocation } from './state-index.ts';
import { layOutState, type StateLayout } from './state-layout.ts';

/** What can be known of a family without reading its mesh. */
interface Survey {
  readonly provenance: Provenance;
  readonly control: ControlWords;
  readonly root: Chain;
  readonly head: Head;
  readonly layout: StateLayout;
  readonly states: readonly StateLocation[];
  readonly warnings: readonly string[];
}

function steppedOver({ stepped, multiSolver }: Head): string[] {
  const blocks = stepped.map((block) => block.description);
  if (multiSolver) blocks.push(`multi-solver data (${multiSolver.solvers.join(', ')})`);
  const doubts = blocks.map((what) => `holds ${what}, which Crumple does not show`);
  if (multiSolver && !multiSolver.skipState) {
    doubts.push('has multi-solver states of unknown length, so only the first state of each member is shown');
  }
  return doubts;
}

/** `family` is the root and then its other members, in order. */
function surveyD3plot(family: readonly Member[]): Survey {
  const { source } = family[0];
  const recognition = recognise(source);
  if (!recognition.readable) throw new InputError(recognition.reason);
  const { control, format, title, release } = recognition.header;
  checkControlWords(control, source.name);

  const root = chainFrom(family, 0, format);
  const head = readHead(root.words, control);
  const layout = layOutState(control, head.partCount, head.sphFlags);
  const { states, warnings } = indexStates(family, root, head.end, head.titles !== undefined, {
    words: head.stepped.reduce((sum, block) => sum + block.stateWords, layout.words),
    rest: head.multiSolver && (head.multiSolver.skipState ?? 'unknown'),
  });
  const doubts = [...steppedOver(head), ...layout.doubts];
  if (states.length === 0) doubts.unshift('has a mesh but no complete state');
  return {
    provenance: {
      // The block after the mesh has room for 72 characters, and single-precision control words for 40.
      title: head.titles?.model || title,
      format: recognition.kind,
      release,
      precision: format.size === 4 ? 'single' : 'double',
      byteOrder: format.littleEndian ? 'little' : 'big',
    },
    control,
    root,
    head,
    layout,
    states,
    warnings: [...warnings, ...doubts.map((doubt) => `${source.name} ${doubt}.`)],
  };
}

/** The title and the counts, for a list of runs. */
export function summariseD3plot(family: readonly Member[]): { title: string; counts: Counts } {
  const { provenance, control, head, states } = surveyD3plot(family);
  const counts = { nodes: control.NUMNP, ...elementCounts(control), parts: head.partCount, states: states.length };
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

/** `knownMesh` is from an earlier opening of the same mesh files, and is not read again. */
export function openD3plot(family: readonly Member[], knownMesh?: Mesh): Model {
  const survey = surveyD3plot(family);
  const { root, head, layout, states } = survey;
  const mesh = knownMesh ?? readMesh(root.words, survey.control, head);
  checkDeletionFlags(survey, mesh);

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
      else readStored(mesh, locate(state), field, point, into, first);
    },
  };
}
