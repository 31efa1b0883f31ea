/** The values of a few items over many states. */
import { type History, MOST_VALUES, RunComponents, readItems, selectStates } from '@crumple/analysis';
import { InputError, labelsOf, type Model } from '@crumple/dbformat';
import { bindOrExplain, checkFrames, readEntity, readKeys } from './binding.ts';
import { readFrame, readSurface } from './reading.ts';
import { selectItems } from './selection.ts';

/** Each is the text of an option of `crumple extract`. */
export interface HistoryQuery {
  readonly entity: string;
  readonly component: string;
  readonly ids: string;
  readonly state: string;
  readonly surface: string;
  readonly frame: string;
}

export function readHistory(model: Model, name: string, query: HistoryQuery): History {
  const [entity, keys] = [readEntity(query.entity), readKeys(query.component)];
  const reading = { surface: readSurface(query.surface), frame: readFrame(query.frame) };
  const components = new RunComponents(model);
  const bindings = keys.map((key) => bindOrExplain({ model, name }, components, key, entity, reading));
  checkFrames(name, entity, keys, bindings, reading.frame);
  const labels = labelsOf(model.mesh, entity);
  const [states, items] = [
    selectStates(query.state, model.times.length, name),
    selectItems(query.ids, labels, entity, name),
  ];
  if (states.length * items.length * keys.length > MOST_VALUES)
    throw new InputError(
      `A history of ${name} holds at most ${MOST_VALUES.toLocaleString('en')} values; ask for fewer ids or states.`,
    );
  const programs = bindings.map(({ program }) => program);
  const rows = states.map((state) => readItems(model, state, entity, programs, items).columns);
  const curves = (component: number): (number | null)[][] =>
    Array.from(items, (_, at) =>
      rows.map((columns) => (Number.isNaN(columns[component][at]) ? null : columns[component][at])),
    );
  return {
    states,
    times: states.map((state) => model.times[state - 1] ?? 0),
    ids: Array.from(items, (item) => labels[item]),
    values: Object.fromEntries(keys.map((key, component) => [key, curves(component)])),
  };
}
