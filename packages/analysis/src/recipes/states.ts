/** States that are worked out from a run's own: sums of load cases, and peak responses to spectra. */
import {
  ALIVE,
  type Axes,
  type Case,
  type Column,
  columnId,
  countOf,
  type Field,
  type Inventory,
  isProportional,
  type Model,
  pointOf,
  readColumn,
  shellAxes,
  tensorAlong,
  tensorToGlobal,
} from '@crumple/dbformat';
import { keepRemainders, REMAINDER, SIGNED } from '../components/derived-fields.ts';
import { TENSOR_TERMS } from '../components/entries.ts';
import { crossWeights, modalStates } from './spectrum.ts';
import type { LoadCombination, Recipe, SpectrumResponse } from './types.ts';

type OfStates = Recipe<LoadCombination | SpectrumResponse>;

/** Besides these, what is not in proportion to the load, such as an energy, is absent from a worked-out state. */
const KEPT = [ALIVE, 'thk', 'thk0'];
const KEPT_COLUMNS = 18;
/** How many values of the modes are held at once. */
const VALUES_AT_ONCE = 2 ** 24;

/** The state of a linear static subcase, or 0. */
export const stateOfSubcase = ({ cases = [] }: Pick<Inventory, 'cases'>, subcase: number): number =>
  1 + cases.findIndex((each) => each.kind === 'static' && each.subcase === subcase);

export const describeCombination = ({ terms }: LoadCombination): string =>
  terms
    .map(({ subcase, factor }) => `${factor} × subcase ${subcase}`)
    .join(' + ')
    .replaceAll('+ -', '− ');

/** Why it cannot be worked out for a run, if it cannot. */
export function faultOfMadeState(
  run: Model | (Inventory & Model['provenance']),
  recipe: LoadCombination | SpectrumResponse,
): string | undefined {
  if (recipe.kind === 'combination') {
    const lacking = recipe.terms.find(({ subcase }) => !stateOfSubcase(run, subcase));
    return lacking && `this run has no linear static subcase ${lacking.subcase}`;
  }
  const states = modalStates({ ...run, ...('provenance' in run && run.provenance) });
  const isSame = recipe.modes.every(
    ({ state, frequency }) => states.includes(state) && run.times[state - 1] === frequency,
  );
  return isSame ? undefined : 'the modes of this run have changed since';
}

const sourcesOf = (model: Model, recipe: OfStates): number[] =>
  recipe.kind === 'spectrum'
    ? recipe.modes.map(({ state }) => state)
    : recipe.terms.map(({ subcase }) => stateOfSubcase(model, subcase));

function caseOf(recipe: OfStates): Case {
  const { name, kind } = recipe;
  if (recipe.kind === 'combination') return { name, kind, note: describeCombination(recipe) };
  const note = `${recipe.method.toUpperCase()} of ${recipe.modes.length} modes. Each term is a peak without a sign, so the shape, and what is derived from several, such as von Mises stress, are only estimates`;
  return { name, kind, note };
}

function summed(model: Model, recipe: Recipe<LoadCombination>, column: Column): Float64Array {
  const sum = new Float64Array(countOf(model.mesh, column.entity));
  for (const [at, state] of sourcesOf(model, recipe).entries()) {
    const values = readColumn(model, state, column);
    for (let i = 0; i < sum.length; i++) sum[i] += recipe.terms[at].factor * values[i];
  }
  return sum;
}

/** With `axesOf`, the columns are a tensor, which is combined along each item's own axes. */
function peaks(
  model: Model,
  recipe: SpectrumResponse,
  columns: readonly Column[],
  axesOf?: (item: number) => Axes,
): Float64Array[] {
  const [count, weights, { modes, method }] = [countOf(model.mesh, columns[0].entity), crossWeights(recipe), recipe];
  const results = columns.map(() => new Float64Array(count));
  const size = Math.ceil(VALUES_AT_ONCE / modes.length / columns.length);
  for (let first = 0; first < count; first += size) {
    const length = Math.min(size, count - first);
    const stored = modes.map(({ state }) =>
      columns.map((column) => {
        const values = new Float64Array(length);
        model.read(state, column, values, first);
        return values;
      }),
    );
    for (let item = 0; item < length; item++) {
      const axes = axesOf?.(first + item);
      const rows = stored
        .map((own) => own.map((values) => values[item]))
        .map((row) => (axes ? tensorAlong(axes, row) : row));
      const terms = columns.map((_, term) => {
        let square = 0;
        for (let i = 0; i < rows.length; i++) {
          square += weights[i][i] * rows[i][term] ** 2;
          if (method === 'cqc') for (let j = 0; j < i; j++) square += 2 * weights[i][j] * rows[i][term] * rows[j][term];
        }
        return Math.sqrt(Math.max(0, square));
      });
      for (const [term, value] of (axes ? tensorToGlobal(axes, terms) : terms).entries())
        results[term][first + item] = value;
    }
  }
  return results;
}

function workedOut(model: Model, recipe: OfStates, column: Column): [Column, Float64Array][] {
  if (recipe.kind === 'combination') return [[column, summed(model, recipe, column)]];
  const [, prefix, suffix] = (column.entity === 'shell' && /^([se])[xyz]{2}(_.*|)$/.exec(column.key)) || [];
  const columns = prefix ? TENSOR_TERMS.map((axes) => ({ ...column, key: prefix + axes + suffix })) : [column];
  const { coordinates, elements } = model.mesh;
  const axesOf = (shell: number): Axes =>
    shellAxes(
      Array.from(elements.shell.nodes.subarray(4 * shell, 4 * shell + 4), (node) => pointOf(coordinates, node)),
    );
  return peaks(model, recipe, columns, prefix ? axesOf : undefined).map((values, at) => [columns[at], values]);
}

/** They follow the run's own states. Each must be free of faults. */
export function withMadeStates(model: Model, recipes: readonly OfStates[]): Model {
  if (recipes.length === 0) return model;
  const [own, kept] = [model.times.length, new Map<string, Float64Array>()];
  const highest = model.times.reduce((most, time) => Math.max(most, time), 0);
  const moves = model.fields.some(({ key }) => key === 'dx');
  const valuesOf = (state: number, column: Column): Float64Array => {
    const idOf = (each: Column): string => `${state} ${columnId(each)}`;
    if (!kept.has(idOf(column))) {
      for (const id of [...kept.keys()].slice(0, -KEPT_COLUMNS)) kept.delete(id);
      for (const [each, values] of workedOut(model, recipes[state - own - 1], column)) kept.set(idOf(each), values);
    }
    return kept.get(idOf(column)) as Float64Array;
  };
  const read = (state: number, column: Column, into: Float64Array, first = 0): void => {
    const { entity, key } = column;
    const field = state > own ? model.fields.find((each) => each.entity === entity && each.key === key) : undefined;
    if (key === SIGNED) {
      into.fill(recipes[state - own - 1]?.kind === 'spectrum' ? Number.NaN : 1);
    } else if (!field) {
      model.read(state, column, into, first);
    } else if (key.endsWith(REMAINDER)) {
      read(state, { ...column, key: key.slice(0, -REMAINDER.length) }, into, first);
      keepRemainders(into);
    } else if (moves && entity === 'node' && /^c[xyz]$/.test(key)) {
      const moved = valuesOf(state, { ...column, key: `d${key[1]}` });
      model.read(0, column, into, first);
      for (let i = 0; i < into.length; i++) into[i] += moved[first + i] || 0;
    } else if (isProportional(column)) {
      into.set(valuesOf(state, column).subarray(first, first + into.length));
    } else if (field.undeformed || KEPT.includes(key)) {
      model.read(sourcesOf(model, recipes[state - own - 1])[0], column, into, first);
    } else {
      into.fill(Number.NaN);
    }
  };
  const filesOf = (state: number): readonly string[] =>
    state > own
      ? [...new Set([...sourcesOf(model, recipes[state - own - 1]), own].sort((a, b) => a - b).flatMap(model.filesOf))]
      : model.filesOf(state);
  const flags = (
    recipes.some(({ kind }) => kind === 'spectrum') ? [...new Set(model.fields.map(({ entity }) => entity))] : []
  ).map((entity): Field => ({ entity, key: SIGNED, sampling: 'single', points: 1, undeformed: true }));
  return {
    ...model,
    fields: [...model.fields, ...flags],
    // A spectrum's is ten times the highest frequency, as in D3PLOT.
    times: [...model.times, ...recipes.map(({ kind }, at) => (kind === 'spectrum' ? 10 * highest : highest + 1) + at)],
    cases: [
      ...(model.cases ?? model.times.map((_, at): Case => ({ name: `Mode ${at + 1}`, kind: 'mode' }))),
      ...recipes.map(caseOf),
    ],
    filesOf,
    endOf: model.endOf && ((state) => model.endOf?.(Math.min(state, own)) as number),
    read,
  };
}
