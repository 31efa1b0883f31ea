/** An open run, as answers and exports see it. */
import { type Binding, type Reading, RunComponents } from '@crumple/analysis';
import { type Deck, type Entity, type Histories, InputError, type Model, plural } from '@crumple/dbformat';
import { checkFrames } from '../queries/binding.ts';
import { readComplex, readDefinitions, readFrame, readSurface } from '../queries/reading.ts';
import { readReference } from '../queries/reference.ts';
import type { ReadingOptions } from './requests.ts';

export interface Source {
  readonly model: Model;
  /** What messages call it. */
  readonly name: string;
  readonly histories: Histories;
  readonly deck: Deck | undefined;
  stamp(): string;
  /** Call it after reading a state: a job that restarts writes new values where the old ones were. */
  checkUnchanged(state: number): void;
}

export function checkHasState({ model, name }: Source, state: number): void {
  if (state > model.times.length)
    throw new InputError(`${name} has ${plural(model.times.length, 'state')}, so no state ${state}.`);
}

export function notesOnState({ model }: Source, state: number): string[] {
  const { name, note } = model.cases?.[state - 1] ?? {};
  return note ? [`State ${state} is "${name}": ${note}.`] : [];
}

const plain = new WeakMap<Model, RunComponents>();

export function readingOf(source: Source, options: ReadingOptions): { components: RunComponents; reading: Reading } {
  const { model, name } = source;
  const { surface = 'middle', frame = 'global', define = [] } = options;
  plain.set(model, plain.get(model) ?? new RunComponents(model));
  return {
    components:
      define.length > 0
        ? new RunComponents(model, readDefinitions(define, model, name))
        : (plain.get(model) as RunComponents),
    reading: {
      surface: readSurface(surface),
      frame: readFrame(frame),
      complex: readComplex(options.complex),
      ...readReference(options, source),
    },
  };
}

/** Fails for what it cannot give in this state or frame, and otherwise gives what its values rest on. */
export function notesOnBinding(
  source: Source,
  key: string,
  entity: Entity,
  binding: Binding,
  { frame, relativeTo, complex = 'magnitude' }: Reading,
  state: number,
): string[] {
  const { name } = source;
  if (frame) checkFrames(name, entity, [key], [binding], frame);
  if (state === 0 && !binding.undeformed)
    throw new InputError(`State 0 of ${name} is the undeformed mesh, which has no ${key}.`);
  const places = binding.places.filter(
    (place) => !/^(\w+ surface|stored point \d+|\w[\w ]* over \d+ stored points)$/.test(place),
  );
  return [
    ...notesOnState(source, state),
    ...[...places, ...binding.assumptions].map((remark) => `${entity} ${key}: ${remark}.`),
    ...(complex !== 'magnitude' && !binding.form ? [`${entity} ${key} is not complex, and is given as it is.`] : []),
    ...(relativeTo && !binding.isRelative ? [`Reference nodes make no difference to ${key}.`] : []),
  ];
}
