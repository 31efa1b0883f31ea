/** Between the lines of a properties file and the blanking and looks of a run. */
import { byKind, ELEMENT_KINDS, labelsOf, type Mesh } from '@crumple/dbformat';
import { type Blanking, showing, shownElements } from '../items/blanking.ts';
import { partsOfElements } from '../items/items.ts';
import { type Look, type Looks, PROPERTIES, resolveLooks, rulesGiving } from '../items/looks.ts';
import { TYPE_WORDS } from './item-types.ts';
import { type Attributes, FILE_EDGES, FILE_MODES, type PropertyLine, type PropertyState } from './properties.ts';

export interface Appearance {
  readonly blanking: Blanking;
  readonly looks: Looks;
}

function byLabel(labels: Float64Array): Uint32Array {
  return new Uint32Array(labels.length).map((_, index) => index).sort((a, b) => labels[a] - labels[b]);
}

/** For each item of a kind, what the last line that covers it says. */
function attributesFor(
  mesh: Mesh,
  kind: PropertyLine['kind'],
  lines: readonly PropertyLine[],
): (Attributes | undefined)[] {
  const [labels, own] = [labelsOf(mesh, kind), lines.filter((line) => line.kind === kind)];
  const [found, order] = [new Array<Attributes | undefined>(labels.length), own.length > 0 ? byLabel(labels) : []];
  for (const { from, to, attributes } of own) {
    let [low, high] = [0, order.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (labels[order[middle]] < from) low = middle + 1;
      else high = middle;
    }
    for (let at = low; at < order.length && labels[order[at]] <= to; at++) found[order[at]] = attributes;
  }
  return found;
}

/** What the file does not speak of stays. An element's own line comes before its part's. `matched` counts the elements that it covers. */
export function withProperties(
  mesh: Mesh,
  now: Appearance,
  { lines, drawn }: PropertyState,
): Appearance & { matched: number } {
  const { table, places } = resolveLooks(mesh, now.looks);
  const shown = shownElements(mesh, { ...now.blanking, off: [] });
  const ofParts = attributesFor(mesh, 'part', lines);
  const looks: Look[] = table.map(({ look }) => look);
  const changed = new Map<Attributes | undefined, Map<number, number>>();
  let matched = 0;
  const after = byKind((kind) => {
    const [own, { parts }] = [attributesFor(mesh, kind, lines), mesh.elements[kind]];
    return (places[kind] ?? parts).map((place, element) => {
      const ofPart = ofParts[parts[element]];
      const attributes = own[element] ?? ofPart;
      if (!attributes) return place;
      matched++;
      const { isBlanked, ...look } = attributes;
      if (isBlanked !== undefined) shown[kind][element] = Number(!isBlanked);
      const known = changed.get(own[element]) ?? new Map<number, number>();
      changed.set(own[element], known);
      const colour = look.colour === null ? (ofPart?.colour ?? null) : (look.colour ?? looks[place].colour);
      if (!known.has(place)) known.set(place, looks.push({ ...looks[place], ...look, colour }) - 1);
      return known.get(place) as number;
    });
  });
  const rules = PROPERTIES.map((name) => [
    name,
    rulesGiving(
      mesh,
      looks.map((look) => look[name]),
      after,
    ),
  ]);
  const off = ELEMENT_KINDS.filter((kind) => !(drawn[kind] ?? !now.blanking.off.includes(kind)));
  return { blanking: { ...showing(mesh, shown), off }, looks: Object.fromEntries(rules), matched };
}

const MASKS = `BLANKED 1 0x1
MODE_MASK 2 0x3
OVLAY_MASK 2 0xc
OVL_CURRENT 2 0x10
ENTITY_DEF 2 0x20
OVL_R_MASK 3 0xff0000
OVL_G_MASK 3 0xff00
OVL_B_MASK 3 0xff
ALPHA_MASK 4 0xff000000
RED_MASK 4 0xff0000
GREEN_MASK 4 0xff00
BLUE_MASK 4 0xff`;

/** As `MASKS` has them, after the first. The format has no feature edges, so those become free edges. */
function wordsFor({ colour, transparency, mode, edges, edgeColour }: Look, usualColour: number): string {
  const modes = FILE_MODES.indexOf(mode) | (FILE_EDGES.indexOf(edges === 'feature' ? 'free' : edges) << 2);
  const alpha = Math.round(2.55 * (100 - (transparency ?? 0)));
  return [
    modes | (edgeColour === null ? 0x10 : 0) | (colour === null ? 0x20 : 0),
    edgeColour ?? 0,
    alpha * 2 ** 24 + (colour ?? usualColour),
  ]
    .map((word) => `0x${word.toString(16)}`)
    .join(' ');
}

function runsOf(word: string, labels: Float64Array, data: (item: number) => string): string[] {
  const [order, lines]: [Uint32Array, string[]] = [byLabel(labels), []];
  for (let first = 0, at = 1; at <= order.length; at++) {
    if (at < order.length && data(order[at]) === data(order[first])) continue;
    lines.push(`${word} ${labels[order[first]]} ${labels[order[at - 1]]} ${data(order[first])}`);
    first = at;
  }
  return lines;
}

/** `colourOf` gives the colour that a part has unless it is changed, by its index. */
export function writeProperties(
  mesh: Mesh,
  { blanking, looks }: Appearance,
  colourOf: (part: number) => number,
): string {
  const { table, places } = resolveLooks(mesh, looks);
  const shown = shownElements(mesh, { ...blanking, off: [] });
  const isPartShown = partsOfElements(mesh, shown);
  const data = table.map(({ look, part }) => {
    // An element with no colour of its own would be read as having the one that its part was given.
    const colour = look.colour ?? (table[part].look.colour === null ? null : colourOf(part));
    return ['1', '0'].map((blanked) => `${blanked} ${wordsFor({ ...look, colour }, colourOf(part))}`);
  });
  const kinds = ELEMENT_KINDS.filter((kind) => mesh.elements[kind].parts.length > 0);
  const lines = [
    ['$ Written by Crumple', '*PROPERTIES', 'D3PLOT 6', '0', '*PROP_MASKS', MASKS, '*PROP_DATA'],
    runsOf(TYPE_WORDS.part, labelsOf(mesh, 'part'), (part) => data[part][isPartShown[part]]),
    ...kinds.map((kind) => {
      const { labels, parts } = mesh.elements[kind];
      return runsOf(
        TYPE_WORDS[kind],
        labels,
        (element) => data[(places[kind] ?? parts)[element]][shown[kind][element]],
      );
    }),
    [
      '*PROP_SWITCHES',
      ...kinds.map((kind) => `${TYPE_WORDS[kind]} ${Number(!blanking.off.includes(kind))} 0 0`),
      '*PROP_END',
    ],
  ];
  return `${lines.flat().join('\n')}\n`;
}
