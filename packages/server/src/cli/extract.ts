import {
  type Binding,
  componentsOf,
  definitionsIn,
  describeFrame,
  type Reading,
  RunComponents,
  readUcf,
  type Scan,
  selectStates,
} from '@crumple/analysis';
import { countOf, type Entity, InputError, labelsOf } from '@crumple/dbformat';
import { textFileAt } from '../browser/view-file.ts';
import { bindOrExplain, checkFrames, readEntity, readKeys } from '../queries/binding.ts';
import { readComplex, readDefinitions, readFrame, readSurface } from '../queries/reading.ts';
import { type ReferenceOptions, readReference } from '../queries/reference.ts';
import { selectItems } from '../queries/selection.ts';
import { notesOnState } from '../results/source.ts';
import { openRunArgument, type RunOptions } from './open-run.ts';
import { print, tell } from './output.ts';
import { printEnvelope, printStates } from './rows.ts';

export interface ExtractOptions extends ReferenceOptions, RunOptions {
  readonly entity: string;
  readonly component: string;
  readonly state?: string;
  readonly ids?: string;
  readonly surface: string;
  readonly frame: string;
  readonly complex?: string;
  readonly define?: readonly string[];
  readonly ucf?: string;
  readonly envelope?: Scan;
}

/** Assumptions, and options that did not apply. */
function notesOn(
  run: string,
  entity: Entity,
  keys: readonly string[],
  bindings: readonly Binding[],
  { surface, frame, relativeTo, complex = 'magnitude' }: Reading,
): string[] {
  const places = [...new Set(bindings.flatMap((binding) => binding.places))];
  // "middle surface" alone only repeats the option.
  const notes = places
    .filter((place) => !/^(\w+ surface|stored point \d+)$/.test(place))
    .map((place) => `${entity} values: ${place}.`);
  for (const assumption of new Set(bindings.flatMap((binding) => binding.assumptions)))
    notes.push(`${entity} values: ${assumption}.`);
  if (surface !== 'middle' && places.length === 0) {
    notes.push(`${run} stores one ${keys.join(', ')} for each ${entity}, so --surface makes no difference.`);
  }
  const unturned = keys.filter((_, index) => bindings[index].frame?.kind !== frame?.kind);
  if (frame && frame.kind !== 'global' && unturned.length > 0) {
    notes.push(
      `--frame makes no difference to ${unturned.join(', ')}: only terms of vectors and tensors are turned into ${describeFrame(frame)}.`,
    );
  }
  const real = keys.filter((_, index) => !bindings[index].form);
  if (complex !== 'magnitude' && real.length > 0)
    notes.push(`--complex makes no difference to ${real.join(', ')}: ${run} has no imaginary part or phase for that.`);
  const absolute = keys.filter((_, index) => !bindings[index].isRelative);
  if (relativeTo && absolute.length > 0) {
    const changed =
      relativeTo.nodes.length === 1
        ? 'one node changes displacement, velocity and acceleration'
        : 'three nodes change displacement';
    notes.push(`--reference-nodes makes no difference to ${absolute.join(', ')}: ${changed} alone.`);
  }
  return notes;
}

export async function extract(path: string, options: ExtractOptions): Promise<void> {
  const entity = readEntity(options.entity);
  const [surface, frame] = [readSurface(options.surface), readFrame(options.frame)];
  const keys = readKeys(options.component);

  const run = await openRunArgument(path, options, entity);
  const { model, name } = run;
  if (countOf(model.mesh, entity) === 0) throw new InputError(`${name} has no ${entity} elements.`);
  const reading = { surface, frame, complex: readComplex(options.complex), ...readReference(options, run) };
  // Only those that are asked for must suit the run.
  const inFile = (options.ucf === undefined ? [] : definitionsIn(readUcf(textFileAt(options.ucf)), model.supplied))
    .filter((definition) => componentsOf(definition).some(({ key }) => keys.includes(key)))
    .map(({ key, formulae }) => `${key}=${formulae.join(';')}`);
  const components = new RunComponents(model, readDefinitions([...inFile, ...(options.define ?? [])], model, name));
  const bindings = keys.map((key) => bindOrExplain(run, components, key, entity, reading));
  checkFrames(name, entity, keys, bindings, frame);
  const states = selectStates(options.state ?? (options.envelope ? 'all' : 'last'), model.times.length, name);
  const items = selectItems(options.ids, labelsOf(model.mesh, entity), entity, name);
  const result = keys.find((_, index) => !bindings[index].undeformed);
  if (result && states.includes(0))
    throw new InputError(`State 0 of ${name} is the undeformed mesh, which has no ${result}.`);

  for (const warning of model.warnings) tell(`Warning: ${warning}`);
  for (const note of notesOn(name, entity, keys, bindings, reading)) tell(`Note: ${note}`);
  for (const note of states.flatMap((state) => notesOnState(run, state))) tell(`Note: ${note}`);
  await print(`state,time,id,${keys}\n`);
  const table = { run, entity, bindings, items };
  const missing = await (options.envelope
    ? printEnvelope(table, states, options.envelope)
    : printStates(table, states));
  const cause = options.envelope ? 'has no value in these states' : 'is deleted';
  if (missing > 0 && options.ids !== undefined) tell(`Note: rows left out because the ${entity} ${cause}: ${missing}.`);
}
