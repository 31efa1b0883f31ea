import { type Items, type PartEntry, rangesOfLabels } from '@crumple/analysis';
import { matchesAll } from '../../ui/search.ts';
import type { Command, Correction } from '../../viewer/feature.ts';
import type { Session } from '../../viewer/session.ts';
import { blank } from '../blanking/commands.ts';
import { select } from '../selection/commands.ts';

export interface ListedPart extends PartEntry {
  readonly index: number;
  readonly name: string;
}

const SEARCH_RESULTS = 20;

export const partName = ({ id, title }: PartEntry): string => title || `Part ${id}`;
export const itemsOfParts = (parts: readonly PartEntry[]): Items => ({
  part: rangesOfLabels(parts.map(({ id }) => id)),
});

/** By label. Rigid bodies and the like have a place in the file but no elements, and are left out. */
export function listedParts({ manifest }: Session): ListedPart[] {
  const parts = manifest.parts.map((part, index) => ({ ...part, index, name: partName(part) }));
  return parts.filter(({ elements }) => Object.keys(elements).length > 0).sort((a, b) => a.id - b.id);
}

export const matchingParts = (parts: readonly ListedPart[], text: string): ListedPart[] =>
  parts.filter(({ id, name }) => matchesAll(text, `${id} ${name}`));

export function correctParts({ view, manifest }: Session): Correction[] {
  const labels = new Set<number>(manifest.parts.map(({ id }) => id));
  const unknown = view.parts.hidden.filter((label) => !labels.has(label));
  const change = { parts: { hidden: view.parts.hidden.filter((label) => labels.has(label)) } };
  const message = `The view hides parts that this run does not have: ${unknown.slice(0, 8).join(', ')}${unknown.length > 8 ? ' and more' : ''}.`;
  return unknown.length > 0 ? [{ change, message }] : [];
}

export function searchParts(session: Session, text: string): Command[] {
  return matchingParts(listedParts(session), text)
    .slice(0, SEARCH_RESULTS)
    .flatMap((part) => {
      const [common, items] = [{ group: 'Parts', detail: `part ${part.id}` }, itemsOfParts([part])];
      const isHidden = session.view.parts.hidden.includes(part.id);
      return [
        { ...common, name: `Isolate ${part.name}`, run: () => blank(session, 'only', items) },
        {
          ...common,
          name: `${isHidden ? 'Show' : 'Hide'} ${part.name}`,
          run: () => blank(session, isHidden ? 'unblank' : 'blank', items),
        },
        { ...common, name: `Select ${part.name}`, run: () => select(session, items) },
      ];
    });
}

export function choosePart(session: Session, prompt: string, chosen: (label: number) => unknown): void {
  const search = (text: string): Command[] =>
    matchingParts(listedParts(session), text).map(({ id, name }) => ({
      group: 'Parts',
      name,
      detail: `part ${id}`,
      run: () => chosen(id),
    }));
  session.menu.set({ prompt, search });
}
