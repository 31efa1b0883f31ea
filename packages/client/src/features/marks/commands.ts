import { type Items, itemsOfNames, readNames, subtract, TextFile, unite, writeNames } from '@crumple/analysis';
import { plural } from '@crumple/dbformat';
import { download } from '../../ui/files.ts';
import type { View } from '../../view/schema.ts';
import type { Command } from '../../viewer/feature.ts';
import type { Session } from '../../viewer/session.ts';
import { importFile } from '../saved/files.ts';
import { holds, itemsNamed } from '../selection/commands.ts';
import type { Named } from '../selection/enquiries.ts';
import { MOST_LABELS, MOST_MARKED_NODES } from './view.ts';

const tooMany = (most: number, noun: string): string =>
  `At most ${most.toLocaleString('en')} ${noun} are drawn. Choose fewer.`;

/** Takes their labels away if they all have one. */
export async function toggleLabels(session: Session, items: Items): Promise<void> {
  const now = session.view.labels.items;
  if (holds(now, items)) return session.change({ labels: { items: subtract(now, items) } });
  const fits = await session.enquire('labelsOfItems', unite(now, items), undefined, MOST_LABELS);
  await (fits
    ? session.change({ labels: { items: unite(session.view.labels.items, items) } })
    : session.tell(tooMany(MOST_LABELS, 'labels')));
}

/** Takes the marks away if all the items' nodes have one. */
export async function markNodes(session: Session, group: 'traces' | 'targets', items: Items): Promise<void> {
  const labels = (await session.enquire('labelsOfItems', items, 'node', MOST_MARKED_NODES))?.map(([, label]) => label);
  const now = session.view[group].nodes;
  const nodes = labels?.every((label) => now.includes(label))
    ? now.filter((label) => !labels.includes(label))
    : [...new Set([...now, ...(labels ?? [])])];
  const fits = labels && nodes.length <= MOST_MARKED_NODES;
  await (fits
    ? session.change({ [group]: { nodes, on: true } })
    : session.tell(tooMany(MOST_MARKED_NODES, `${group}, one for each node,`)));
}

export const userNameOf = ({ labels }: View, [kind, label]: Named): string | undefined =>
  labels.names.find((each) => each[0] === kind && each[1] === label)?.[2];

/** An empty name takes it away. */
export function rename(session: Session, [kind, label]: Named, name: string): unknown {
  const others = session.view.labels.names.filter((each) => each[0] !== kind || each[1] !== label);
  if (name && others.length >= MOST_LABELS) return session.tell(tooMany(MOST_LABELS, 'names'));
  return session.change({ labels: { names: name ? [...others, [kind, label, name]] : others, showNames: true } });
}

export function importNames(session: Session): Promise<void> {
  return importFile(session, async (name, bytes) => {
    const file = new TextFile(name, bytes);
    const all = readNames(file);
    if (all.length > MOST_LABELS) throw file.fault(`has over ${MOST_LABELS.toLocaleString('en')} names`);
    const present = await session.demand('converted', itemsOfNames(all));
    const known = all.filter(([kind, label]) => holds(present, itemsNamed([kind, label])));
    const kept = session.view.labels.names.filter(([kind, label]) => !holds(present, itemsNamed([kind, label])));
    if (kept.length + known.length > MOST_LABELS) throw new Error(tooMany(MOST_LABELS, 'names'));
    await session.change({ labels: { names: [...kept, ...known], showNames: true } });
    const lacking = known.length < all.length ? [`This run lacks the items of ${all.length - known.length} more.`] : [];
    return [`${plural(known.length, 'name')} read from ${name}.`, ...lacking, ...file.notes];
  });
}

export const exportNames = (session: Session): void => download('names.txt', writeNames(session.view.labels.names));
export const clearLabels = (session: Session): Promise<void> => session.change({ labels: { items: {} } });

export function markCommands(session: Session): Command[] {
  const [group, { labels, traces, targets }] = ['Labels and marks', session.view];
  const all: (Command | false)[] = [
    { group, name: 'Clear the labels', keys: ['Delete'], run: () => clearLabels(session) },
    { group, name: 'Read a file of names', words: 'import user-defined', run: () => importNames(session) },
    labels.names.length > 0 && {
      group,
      name: 'Write a file of names',
      words: 'export',
      run: () => exportNames(session),
    },
    traces.nodes.length > 0 && {
      group,
      name: 'Clear the traces',
      run: () => session.change({ traces: { nodes: [] } }),
    },
    targets.nodes.length > 0 && {
      group,
      name: 'Clear the target markers',
      run: () => session.change({ targets: { nodes: [] } }),
    },
  ];
  return all.filter((command) => command !== false);
}
