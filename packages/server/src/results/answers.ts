/** Answers the questions of scripts, reports and the Node library. */

import {
  attachmentOf,
  indicesOf,
  presenceProgram,
  rangesOfLabels,
  readItems,
  SCANS,
  StateValues,
  sectionDataOf,
  sectionForces,
  setOf,
  shownElements,
  USER_KEY,
} from '@crumple/analysis';
import {
  countOf,
  DECK_KINDS,
  ELEMENT_KINDS,
  type ElementKind,
  ENTITIES,
  type Entity,
  InputError,
  labelsOf,
  type Mesh,
  NODES_PER_ELEMENT,
  timingWarnings,
} from '@crumple/dbformat';
import type { Answer, Description, Peak, Topic } from '@crumple/scripting';
import { bindOrExplain } from '../queries/binding.ts';
import { readPlane } from '../queries/section-plane.ts';
import { selectItems } from '../queries/selection.ts';
import { readVariable } from '../queries/variable.ts';
import { type Checked, checkedInput, QUESTIONS } from './requests.ts';
import { checkHasState, notesOnBinding, readingOf, type Source } from './source.ts';

const MOST_HISTORY_VALUES = 20e6;

const isElement = (entity: Entity): entity is ElementKind => ELEMENT_KINDS.some((kind) => kind === entity);

function describe(source: Source): Answer<'describe'> {
  const { model, deck, name } = source;
  const { components } = readingOf(source, {});
  const stresses = model.fields.filter(({ key }) => key === 'sxx' || key === 'bsxx');
  const value: Description = {
    file: name,
    title: model.provenance.title,
    times: model.times,
    counts: Object.fromEntries(
      ENTITIES.map((entity) => [entity, countOf(model.mesh, entity)]),
    ) as Description['counts'],
    parts: model.mesh.parts.map(({ label, title }) => ({ id: label, title })),
    components: components.list().map(({ key, name, entities }) => ({ key, name, entities })),
    warnings: model.warnings,
    shellLayers: model.shellLayers,
    points: Object.fromEntries(stresses.map(({ entity, points }) => [entity, points])),
    supplied: model.supplied ?? [],
    suppliedFields: model.fields.filter(({ key }) => USER_KEY.test(key)),
    stamp: source.stamp(),
    includes: deck?.files ?? [],
    deckParts: [...(deck?.parts ?? [])].map(([id, part]) => ({ id, file: part.file, material: Number(part.material) })),
  };
  return { value, notes: model.warnings };
}

function values(source: Source, question: Omit<Checked<'values'>, 'ids'>, items: Uint32Array): Answer<'values'> {
  const [{ model, histories }, { component, entity, state }] = [source, question];
  const { components, reading } = readingOf(source, question);
  const binding = bindOrExplain(source, components, component, entity, reading);
  const notes = notesOnBinding(source, component, entity, binding, reading, state);
  if (DECK_KINDS.some((kind) => kind === entity) && histories.advance() === 1)
    notes.push(...histories.warnings, ...timingWarnings(model, histories, entity));
  const [value] = readItems(model, state, entity, [binding.program], items).columns;
  for (const input of binding.program.inputs) if (input.state) source.checkUnchanged(input.state);
  return { value, notes };
}

/** A byte for each item, which is 1 if it is in one of the parts. */
function inParts(mesh: Mesh, entity: Entity, parts: ReadonlySet<number>): Uint8Array {
  const part = rangesOfLabels(Array.from(parts, (at) => mesh.parts[at].label));
  return entity === 'global' ? new Uint8Array(1) : setOf(mesh, { part }, entity);
}

export const partsNamed = ({ model, name }: Source, list: string | undefined): Set<number> =>
  new Set(selectItems(list, labelsOf(model.mesh, 'part'), 'part', name));

function peak(source: Source, question: Checked<'peak'>): Answer<'peak'> {
  const [{ mesh, times }, { component, state, ids, parts, find }] = [source.model, question];
  const { components } = readingOf(source, question);
  const offered = components.entitiesOf(component);
  const usual = offered.includes('node') ? (['node'] as const) : offered.filter(isElement);
  // With none, binding says why.
  const entities = question.entity ? [question.entity] : usual.length > 0 ? usual : [offered.at(-1) ?? 'node'];
  if (ids !== undefined && entities.length > 1)
    throw new InputError(
      `${source.name} has ${component} for ${entities.join(' and ')}; say which entity the ids are of.`,
    );
  const [chosen, notes, { score }] = [partsNamed(source, parts), [] as string[], SCANS[find]];
  const erodes = ELEMENT_KINDS.some((kind) => presenceProgram(source.model, kind, 'now'));
  let best: Peak | null = null;
  for (const entity of entities) {
    const labels = labelsOf(mesh, entity);
    const kept = parts === undefined ? undefined : inParts(mesh, entity, chosen);
    const named = selectItems(ids, labels, entity, source.name);
    const items = kept ? (ids === undefined ? indicesOf(kept) : named.filter((item) => kept[item])) : named;
    const answer = values(source, { ...question, entity }, items);
    if (items.length > 0) notes.push(...answer.notes);
    // The nodes of eroded elements fly on, and are no part of the structure.
    const attached = entity === 'node' && erodes ? attachmentOf(source.model, items)(state) : undefined;
    const freed = ids === undefined ? -1 : (attached?.indexOf(0) ?? -1);
    if (freed >= 0)
      notes.push(
        `All the elements on node ${labels[items[freed]]} are deleted in some states, and its values there count.`,
      );
    for (const [at, value] of answer.value.entries()) {
      if (ids === undefined && attached?.[at] === 0) continue;
      if (Number.isNaN(value) || (best && score(value) <= score(best.value))) continue;
      const part = isElement(entity) && { part: mesh.parts[mesh.elements[entity].parts[items[at]]].label };
      best = { value, entity, id: labels[items[at]], ...part, state, time: times[state - 1] ?? 0 };
    }
  }
  if (!best && source.model.cases) notes.push(`${component} has no value in state ${state}, so no peak covers that.`);
  return { value: best, notes };
}

function section(source: Source, question: Checked<'section'>): Answer<'section'> {
  const [{ model }, { state, space, origin, normal, xAxis, nodes, blanking }] = [source, question];
  if (nodes === undefined ? !origin || !normal : origin || normal || xAxis)
    throw new InputError('Give a section by its origin and normal, or by three nodes.');
  const data = sectionDataOf(model, state);
  const planeIn = readPlane(
    { origin: origin?.join(), normal: normal?.join(), xAxis: xAxis?.join(), nodes, space },
    source,
  );
  const [chosen, shown] = [partsNamed(source, question.parts), blanking && shownElements(model.mesh, blanking)];
  const { total, parts, warnings } = sectionForces(data, planeIn(data, state), {
    axes: question.axes ?? (space === 'basic' ? 'global' : 'plane'),
    includes: (part, kind, element) => chosen.has(part) && shown?.[kind][element] !== 0,
  });
  const value = { state, time: model.times[state - 1] ?? 0, ...total, isEmpty: parts.length === 0 };
  return { value, notes: warnings };
}

function history({ histories, name }: Source, { variable: path, ids }: Checked<'history'>): Answer<'history'> {
  const { times, rows } = readVariable(histories, { path, ids }, MOST_HISTORY_VALUES, name);
  const value = { times: [...times], rows: rows.map((row) => ({ name: row.name, values: [...row.values] })) };
  return { value, notes: histories.warnings };
}

const ANSWERS: { readonly [Name in Topic]: (source: Source, question: Checked<Name>) => Answer<Name> } = {
  describe,
  labels: ({ model }, { entity }) => ({ value: labelsOf(model.mesh, entity).slice(), notes: [] }),
  topology({ model }, { entity }) {
    const { nodes, parts } = model.mesh.elements[entity];
    return { value: { corners: NODES_PER_ELEMENT[entity], nodes: nodes.slice(), parts: parts.slice() }, notes: [] };
  },
  alive({ model }, { entity, state }) {
    const alive = new StateValues(model, state).alive(entity);
    return { value: alive ? Uint8Array.from(alive) : new Uint8Array(countOf(model.mesh, entity)).fill(1), notes: [] };
  },
  values(source, question) {
    const { entity, ids } = question;
    return values(source, question, selectItems(ids, labelsOf(source.model.mesh, entity), entity, source.name));
  },
  peak,
  section,
  history,
};

export function answer<Name extends Topic>(source: Source, topic: Name, given: unknown): Answer<Name> {
  const question = checkedInput<object>(QUESTIONS[topic], given, `The call for ${topic} is not valid`);
  const state = 'state' in question ? Number(question.state) : 0;
  checkHasState(source, state);
  const result = ANSWERS[topic](source, question as Checked<Name>);
  source.checkUnchanged(state);
  return result;
}
