import { memberTest } from '@crumple/analysis';
import { nothing } from 'lit';
import { formatNumber } from '../../ui/numbers.ts';
import type { Session } from '../../viewer/session.ts';
import { itemName, marker } from '../probe/marker.ts';
import { userNameOf } from './commands.ts';
import type { Label } from './labelling.ts';
import type { LABEL_FIELDS } from './view.ts';

type Field = keyof typeof LABEL_FIELDS;

function linesOf({ manifest }: Session, label: Label, fields: readonly Field[]): string[] {
  const { entity, part, readings, deformed, links } = label;
  const own = part === undefined ? undefined : manifest.parts[part];
  const lines: Record<Field, string[]> = {
    label: [entity === 'part' && own?.title ? `${own.title} (part ${own.id})` : itemName(label)],
    value: readings.map(({ value, place }) => `${formatNumber(value)}${place ? ` ${place}` : ''}`),
    part: own && entity !== 'part' ? [`Part ${own.id}`] : [],
    position: entity === 'part' ? [] : [`(${deformed.map((term) => formatNumber(term)).join(', ')})`],
    links: links.length > 0 ? [`${entity === 'node' ? 'Elements' : 'Nodes'} ${links.join(' ')}`] : [],
  };
  return (Object.keys(lines) as Field[]).flatMap((field) => (fields.includes(field) ? lines[field] : []));
}

export function labelsOverlay(session: Session): unknown {
  const { labels = [], view = session.view } = session.picture.get() ?? {};
  const tests = new Map(
    [...new Set(labels.map(({ entity }) => entity))].map((kind) => [kind, memberTest(view.labels.items[kind])]),
  );
  return labels.map((label) => {
    const name = view.labels.showNames ? userNameOf(view, [label.entity, label.label]) : undefined;
    const lines = [
      ...(name ? [name] : []),
      ...(tests.get(label.entity)?.(label.label) ? linesOf(session, label, view.labels.fields) : []),
    ];
    // An item that has only a note is placed with the labels.
    return lines.length === 0 && !tests.get(label.entity)?.(label.label)
      ? nothing
      : marker(session, label, lines.join('\n'), 'label');
  });
}
