import { OPERATIONS, type Program, RunComponents, type Step, usesCorners } from '@crumple/analysis';
import { countOf, type ElementKind, InputError, type Model, NODES_PER_ELEMENT } from '@crumple/dbformat';
import { bindOrExplain, readEntity } from './binding.ts';
import { readSurface } from './reading.ts';
import type { ScanBody } from './requests.ts';

/** Nodal columns that corners are taken from are held whole. */
const MOST_FIXED_STATES = 8;

function isSound({ mesh }: Model, { entity: own, inputs }: Program, each: Step, position: number): boolean {
  if (each.kind === 'constant') return true;
  if (each.kind === 'operation')
    return each.args.length === OPERATIONS[each.name].arity && each.args.every((arg) => arg < position);
  if (each.corner !== undefined && !(each.corner < NODES_PER_ELEMENT[own as ElementKind])) return false;
  if (each.kind === 'distinct') return true;
  const isNodal = each.corner !== undefined || each.node !== undefined;
  return inputs[each.input]?.entity === (isNodal ? 'node' : own) && (each.node ?? -1) < countOf(mesh, 'node');
}

function programFrom(given: ScanBody['program'], model: Model, name: string): Program {
  if ('component' in given) {
    const reading = { surface: readSurface(given.surface) };
    return bindOrExplain(
      { model, name },
      new RunComponents(model),
      given.component.toLowerCase(),
      readEntity(given.entity),
      reading,
    ).program;
  }
  if (
    given.result >= given.steps.length ||
    !given.steps.every((each, position) => isSound(model, given, each, position))
  )
    throw new InputError(`A program refers to a step, an input or a node that ${name} does not have.`);
  return given;
}

/** A script names components, and the viewer sends the programs that it has bound. */
export function programsFrom(given: readonly ScanBody['program'][], model: Model, name: string): Program[] {
  const programs = given.map((each) => programFrom(each, model, name));
  const nodal = programs.filter(usesCorners).flatMap(({ inputs }) => inputs.filter(({ entity }) => entity === 'node'));
  if (new Set(nodal.flatMap(({ state }) => state ?? [])).size > MOST_FIXED_STATES)
    throw new InputError(
      `One request can take the corners of elements from at most ${MOST_FIXED_STATES} fixed states of ${name}.`,
    );
  return programs;
}
