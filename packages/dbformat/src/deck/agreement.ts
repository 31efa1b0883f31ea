/** Whether a deck is the one that gave these results. */
import { ADDED_LABELS, type Model, STRUCTURAL_KINDS } from '../model.ts';
import { plural } from '../text.ts';
import { minus } from '../vectors.ts';
import type { Lookup } from './lookup.ts';
import type { Deck } from './types.ts';

/** The solver itself moves a few nodes, to tie them or to free them. */
const TOLERATED_SHARE = 0.1;

export const listed = (labels: readonly number[]): string =>
  `${labels.slice(0, 5).join(', ')}${labels.length > 5 ? ' and more' : ''}`;

export function thicknessOf(deck: Deck, part: number, shell: number): number | undefined {
  const own = deck.parts.get(part);
  return deck.layups.get(shell)?.thickness ?? own?.layup?.thickness ?? deck.sections.get(own?.section ?? '')?.thickness;
}

function otherThicknesses(model: Model, deck: Deck): number[] {
  const has = model.fields.some(({ entity, key }) => entity === 'shell' && key === 'thk');
  if (!has || model.times[0] !== 0 || deck.overrides.has('shell')) return [];
  const [{ parts, labels }, seen, stored] = [model.mesh.elements.shell, new Set<number>(), new Float64Array(1)];
  const differing: number[] = [];
  for (let shell = 0; shell < parts.length; shell++) {
    if (seen.has(parts[shell])) continue;
    seen.add(parts[shell]);
    const { label } = model.mesh.parts[parts[shell]];
    model.read(1, { entity: 'shell', key: 'thk', point: 0 }, stored, shell);
    if (stored[0] > 0 && Math.abs(stored[0] / (thicknessOf(deck, label, labels[shell]) ?? stored[0]) - 1) > 0.01)
      differing.push(label);
  }
  return differing;
}

/** Such as those that are encrypted, or follow another under a keyword whose length is not known. */
export function undefinedProperties({ parts, materials, sections, files }: Deck): string[] {
  const lacks = (key: string | undefined, known: ReadonlyMap<string, unknown>): boolean =>
    !!key && key !== '0' && !known.has(key);
  const labels = [...parts].flatMap(([label, part]) =>
    lacks(part.material, materials) || lacks(part.section, sections) ? label : [],
  );
  return labels.length > 0
    ? [
        `${files[0].name}: the material or the section of ${plural(labels.length, 'part')} (${listed(labels)}) could not be read.`,
      ]
    : [];
}

/** Each is the rest of a sentence about the deck. */
export function mismatchesOf(model: Model, lookup: Lookup): string[] {
  const { deck, mesh } = lookup;
  const used = new Uint8Array(mesh.parts.length);
  for (const kind of STRUCTURAL_KINDS) for (const part of mesh.elements[kind].parts) used[part] = 1;
  // The solver adds parts after the deck's, to show its rigid walls.
  const own = mesh.parts.filter(({ label }) => label < ADDED_LABELS).length - deck.walls.length;
  const lacking = mesh.parts
    .filter(({ label }, part) => part < own && used[part] && !deck.parts.has(label))
    .map(({ label }) => label);
  const placed = [...deck.sampledNodes].map(([label, point]) => ({
    label,
    point,
    node: lookup.index('node').indexOf(label),
  }));
  const size = placed.reduce((most, { point }) => Math.max(most, Math.hypot(...minus(point, placed[0].point)) || 0), 0);
  const absent = model.provenance.format === 'd3part' ? [] : placed.filter(({ node }) => node === undefined);
  const moved = placed.filter(
    ({ node, point }) =>
      node !== undefined &&
      Math.hypot(...minus(point, lookup.position(node))) > 1e-3 * (size || 1 + Math.hypot(...point)),
  );
  const labelsIn = (nodes: typeof placed): string => listed(nodes.map(({ label }) => label));
  const thicker = otherThicknesses(model, deck);
  return [
    lacking.length > 0 && `lacks ${plural(lacking.length, 'part')} (${listed(lacking)})`,
    absent.length > TOLERATED_SHARE * placed.length && `has nodes that they lack (${labelsIn(absent)})`,
    moved.length > TOLERATED_SHARE * placed.length && `has nodes in other places (${labelsIn(moved)})`,
    thicker.length > 0 && `has other thicknesses for ${plural(thicker.length, 'part')} (${listed(thicker)})`,
  ].filter((sentence) => sentence !== false);
}
