import { html, nothing } from 'lit';
import { ChartLine, Plus, Trash2 } from 'lucide';
import { button, buttons, hint, iconButton, namesOf, section } from '../../ui/controls.ts';
import { formatNumber } from '../../ui/numbers.ts';
import { Answer, perSession } from '../../viewer/answers.ts';
import type { Session } from '../../viewer/session.ts';
import { addCurves } from '../graphs/commands.ts';
import { stateNear, timeOf } from '../time/sequence.ts';
import { deckOf, titled } from './commands.ts';
import type { Loads } from './load-path.ts';
import { MAX_LOAD_PATHS, MOST_PATH_SECTIONS, PATH_QUANTITIES } from './view.ts';

export interface PathNow {
  /** That of secforc which is nearest to the picture's. */
  readonly time: number;
  readonly stations: readonly { readonly id: number; readonly centroid: readonly number[]; readonly loads: Loads }[];
}

const answerOf = perSession((session) => new Answer(session, 'loadPaths'));

/** A sentence for one that has no values. */
export function pathsNow(session: Session): (PathNow | string)[] {
  const [{ loadPaths }, { times, revision, axis }] = [session.view.deck, session.manifest];
  if (axis) return loadPaths.map(() => 'secforc is over time, and these states are not.');
  const {
    value = [],
    error,
    isPending,
  } = loadPaths.length > 0 ? answerOf(session).get(revision, loadPaths) : { isPending: false };
  return loadPaths.map((_, at) => {
    const path = isPending ? 'Reading secforc…' : (error ?? value[at]);
    if (typeof path === 'string') return path;
    const step = stateNear(timeOf(session.view.time, times), path.reply.times) - 1;
    const stations = path.stations.map(({ id, centroids, loads }) => ({
      id,
      centroid: centroids[step],
      loads: loads[step],
    }));
    return { time: path.reply.times[step], stations };
  });
}

function graphPath(session: Session, ids: readonly number[]): void {
  const graph = (quantity: keyof Loads): Promise<void> =>
    addCurves(
      session,
      ids.map((id, at) => {
        const from = Math.min(at, ids.length - 2);
        return {
          kind: 'load',
          sections: [ids[from], ids[from + 1]],
          end: at - from,
          quantity,
          of: `Cross-section ${id}`,
        };
      }),
    );
  session.choose(
    'Which load?',
    namesOf(PATH_QUANTITIES).map(([quantity, name]) => ({ group: 'Load path', name, run: () => graph(quantity) })),
  );
}

export function loadPathsPanel(session: Session): unknown {
  const [sections, { loadPaths }] = [deckOf(session)?.crossSections ?? [], session.view.deck];
  if (sections.length < 2 && loadPaths.length === 0) return nothing;
  const set = session.setter('deck')('loadPaths');
  const extend = (at: number): void => {
    const ids = loadPaths[at] ?? [];
    const choices = sections.filter(({ id }) => !ids.includes(id));
    const add = (id: number): Promise<void> => set(loadPaths.toSpliced(at, 1, [...ids, id]));
    session.choose(
      `Which cross-section comes ${ids.length > 0 ? 'next' : 'first'}?`,
      choices.map((each) => ({ group: 'Load path', name: titled('Cross-section', each), run: () => add(each.id) })),
    );
  };
  const table = ({ time, stations }: PathNow): unknown => [
    html`<table class="loads"><tr><th></th><th>Axial</th><th>Shear</th><th>Torsion</th><th>Bending</th></tr>
      ${stations.map(({ id, loads }) => html`<tr><th>${id}</th>${Object.values(loads).map((load) => html`<td>${formatNumber(load, 3)}</td>`)}</tr>`)}</table>`,
    hint(`From secforc at time ${formatNumber(time, 6)}, with its signs.`),
  ];
  const paths = pathsNow(session).map((path, at) => {
    const [ids, name] = [loadPaths[at], `load path ${at + 1}`];
    return html`<div class="fields"><span class="spacer">Path ${at + 1}: ${ids.join(' → ')}</span>
        ${ids.length < Math.min(sections.length, MOST_PATH_SECTIONS) ? iconButton(`Extend ${name}`, Plus, () => extend(at)) : nothing}
        ${ids.length > 1 ? iconButton(`Graph ${name}`, ChartLine, () => graphPath(session, ids)) : nothing}
        ${iconButton(`Delete ${name}`, Trash2, () => set(loadPaths.toSpliced(at, 1)))}
      </div>${typeof path === 'string' ? hint(path) : table(path)}`;
  });
  const start = button('Start a load path', () => extend(loadPaths.length), Plus);
  return section(
    'Load paths',
    [paths, loadPaths.length < MAX_LOAD_PATHS ? buttons(start) : nothing],
    loadPaths.length > 0,
  );
}
