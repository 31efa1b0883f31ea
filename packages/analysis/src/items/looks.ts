/** The properties that make a part or an element look unlike the rest of the plot. */
import { byKind, ELEMENT_KINDS, type ElementKind, type Mesh } from '@crumple/dbformat';
import { flagsOf, type Items, isEmpty, subtract, unite } from './items.ts';
import { byMajority } from './majority.ts';
import { rangesOfLabels } from './ranges.ts';

export const LOOK_MODES = ['shaded', 'hidden', 'wire'] as const;
export const LOOK_EDGES = ['none', 'free', 'feature', 'all'] as const;

export interface LookValues {
  /** As 0xRRGGBB. */
  readonly colour: number;
  /** In per cent. */
  readonly transparency: number;
  readonly mode: (typeof LOOK_MODES)[number];
  readonly edges: (typeof LOOK_EDGES)[number];
  readonly edgeColour: number;
}

export const PROPERTIES = ['colour', 'transparency', 'mode', 'edges', 'edgeColour'] as const;
export type Property = keyof LookValues;

/** Null follows the plot. */
export type Look = { readonly [Name in Property]: LookValues[Name] | null };

/** Of parts and elements. */
export interface Rule<Value> {
  readonly value: Value | null;
  readonly items: Items;
}

/** Where rules disagree about an element, the later holds. */
export type Looks = { readonly [Name in Property]: readonly Rule<LookValues[Name]>[] };

export const PLAIN_LOOK: Look = { colour: null, transparency: null, mode: null, edges: null, edgeColour: null };

export function withRule<Value>(rules: readonly Rule<Value>[], value: Value | null, items: Items): Rule<Value>[] {
  const kept = rules
    .map((rule) => ({ ...rule, items: subtract(rule.items, items) }))
    .filter((rule) => !isEmpty(rule.items));
  const last = kept.at(-1);
  const all =
    last?.value === value ? kept.with(-1, { value, items: unite(last.items, items) }) : [...kept, { value, items }];
  // A return to the plot's own look matters only after a rule of another level, which may cover the same elements.
  const hasLevels =
    all.some((rule) => rule.items.part) && all.some((rule) => ELEMENT_KINDS.some((kind) => rule.items[kind]));
  return hasLevels
    ? all.slice(
        Math.max(
          0,
          all.findIndex((rule) => rule.value !== null),
        ),
      )
    : all.filter((rule) => rule.value !== null);
}

/** For each part, 1 more than the place of the last rule that names it, or 0. */
function lastRules(mesh: Pick<Mesh, 'parts'>, rules: readonly Rule<unknown>[]): Uint32Array {
  const places = new Uint32Array(mesh.parts.length);
  for (const [at, { items }] of rules.entries()) {
    const named = items.part ? flagsOf(mesh as Mesh, 'part', items.part) : [];
    for (let part = 0; part < named.length; part++) if (named[part]) places[part] = at + 1;
  }
  return places;
}

/** By part index. Single elements may differ. */
export function looksOfParts(mesh: Pick<Mesh, 'parts'>, looks: Looks): Look[] {
  const places = PROPERTIES.map((name) => lastRules(mesh, looks[name]));
  return mesh.parts.map((_, part) => {
    const own = PROPERTIES.flatMap((name, at) =>
      places[at][part] ? [[name, looks[name][places[at][part] - 1].value]] : [],
    );
    return own.length > 0 ? { ...PLAIN_LOOK, ...Object.fromEntries(own) } : PLAIN_LOOK;
  });
}

export interface ResolvedLooks {
  /** Those of the parts in their order, and then those that only single elements have. */
  readonly table: readonly { readonly look: Look; readonly part: number }[];
  /** Each element's place in the table. A kind whose elements all follow their parts is left out. */
  readonly places: Partial<Record<ElementKind, Uint32Array>>;
}

export function resolveLooks(mesh: Mesh, looks: Looks): ResolvedLooks {
  const table = looksOfParts(mesh, looks).map((look, part) => ({ look, part }));
  const places: ResolvedLooks['places'] = {};
  for (const name of PROPERTIES) {
    const rules: readonly Rule<unknown>[] = looks[name];
    const ofParts = lastRules(mesh, rules);
    for (const [at, { value, items }] of rules.entries()) {
      const changed = new Map<number, number>();
      for (const kind of ELEMENT_KINDS.filter((each) => items[each])) {
        const [named, { parts }] = [flagsOf(mesh, kind, items[kind]), mesh.elements[kind]];
        places[kind] ??= parts.slice();
        const own = places[kind];
        for (let element = 0; element < own.length; element++) {
          if (!named[element] || ofParts[parts[element]] > at) continue;
          const { look, part } = table[own[element]];
          if (look[name] === value) continue;
          if (!changed.has(own[element]))
            changed.set(own[element], table.push({ look: { ...look, [name]: value }, part }) - 1);
          own[element] = changed.get(own[element]) as number;
        }
      }
    }
  }
  return { table, places };
}

/** The fewest rules that give each element the value at its place in a list. */
export function rulesGiving<Value>(
  mesh: Mesh,
  values: readonly (Value | null)[],
  places: Readonly<Record<ElementKind, Uint32Array>>,
): Rule<Value>[] {
  const distinct = [...new Set([null, ...values])];
  const codes = new Map(distinct.map((value, code) => [value, code]));
  const coded = values.map((value) => codes.get(value) as number);
  const { ofParts, exceptions } = byMajority(
    mesh,
    byKind((kind) => places[kind].map((place) => coded[place])),
  );
  const labels = distinct.map((): number[] => []);
  for (const [part, code] of ofParts.entries()) if (code) labels[code].push(mesh.parts[part].label);
  return [
    ...distinct.flatMap((value, code) =>
      labels[code].length > 0 ? { value, items: { part: rangesOfLabels(labels[code]) } } : [],
    ),
    ...[...exceptions].map(([code, items]) => ({ value: distinct[code], items })),
  ];
}
