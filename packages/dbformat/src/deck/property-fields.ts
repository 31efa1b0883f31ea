/** Fields from a deck's parts, sections and materials, and a shell's surfaces from its true number of points. */
import { type AnnexField, annexField, lastOf } from '../annex.ts';
import { type Mesh, type Model, ON_SURFACES, STRUCTURAL_KINDS, type StructuralKind, splitKey } from '../model.ts';
import { thicknessOf } from './agreement.ts';
import type { Deck, DeckPart, Material, Section } from './types.ts';

interface Properties {
  readonly part?: DeckPart;
  readonly section?: Section;
  readonly material?: Material;
  readonly formulation?: number;
}

const BELYTSCHKO_TSAY = 2;

const OF_PARTS: Readonly<Record<string, (properties: Properties) => number | undefined>> = {
  matid: ({ part }) => Number(part?.material) || undefined,
  secid: ({ part }) => Number(part?.section) || undefined,
  elform: ({ formulation }) => formulation,
  matrho: ({ material }) => material?.density,
  matmod: ({ material }) => material?.modulus,
  matnu: ({ material }) => material?.poisson,
  matsigy: ({ material }) => material?.yieldStress,
};

const OF_BEAMS: typeof OF_PARTS = {
  secy: ({ section }) => section?.sides?.[0],
  secz: ({ section }) => section?.sides?.[1],
  secdia: ({ section }) => section?.diameter,
  secarea: ({ section }) => section?.area,
};

/** The number of points through a shell. It is negated where they are stored from bottom to top whatever their number. */
function pointsOf(deck: Deck, { part, section }: Properties, shell: number): number | undefined {
  const layup = deck.layups.get(shell) ?? part?.layup;
  if (layup) return -layup.plies || undefined;
  const { points, rule = 0 } = section ?? {};
  if (rule === 0 || points === undefined) return points;
  return -((rule < 0 ? deck.shellRules.get(-rule) : points) ?? 0) || undefined;
}

/** The slots of the bottom, of the two points about the middle, and of the top. Gauss's rules for 3 and 5 put the middle first. */
function slotsOf(points: number): readonly number[] {
  const count = Math.abs(points);
  return points === 3 || points === 5 ? [1, 0, 0, count - 1] : [0, (count - 1) >> 1, count >> 1, count - 1];
}

function surfaceFields(model: Model, points: () => Int16Array): AnnexField[] {
  const layered = model.fields.filter(({ entity, sampling }) => entity === 'shell' && sampling === 'layers');
  return layered.map(({ entity, key }) => {
    const read: AnnexField['read'] = (state, surface, into, first) => {
      const columns: Float64Array[] = [];
      const at = (slot: number, item: number): number => {
        if (slot >= model.shellLayers) return Number.NaN;
        if (!columns[slot]) {
          columns[slot] = new Float64Array(into.length);
          model.read(state, { entity, key, point: slot }, columns[slot], first);
        }
        return columns[slot][item];
      };
      const own = points();
      for (let i = 0; i < into.length; i++) {
        const [bottom, below, above, top] = slotsOf(own[first + i]);
        into[i] = surface === 1 ? (at(below, i) + at(above, i)) / 2 : at(surface === 0 ? bottom : top, i);
      }
    };
    const [name, suffix] = splitKey(key);
    return annexField(entity, name + ON_SURFACES + suffix, 0, read, {
      sampling: 'bottom-middle-top',
      points: 3,
    });
  });
}

function propertiesOf({ parts }: Mesh, deck: Deck): Properties[] {
  return parts.map(({ label }) => {
    const part = deck.parts.get(label);
    const section = deck.sections.get(part?.section ?? '');
    const usual = section?.type === 'SHELL' ? (deck.shellFormulation ?? BELYTSCHKO_TSAY) : undefined;
    return {
      part,
      section,
      material: deck.materials.get(part?.material ?? ''),
      formulation: part?.formulation || (section?.formulation ?? usual),
    };
  });
}

/** The number of points through each shell: negative unless they follow Gauss's rule, and 0 if the deck does not say. */
export function shellPoints(mesh: Mesh, deck: Deck): Int16Array {
  const [{ parts, labels }, properties] = [mesh.elements.shell, propertiesOf(mesh, deck)];
  return Int16Array.from(parts, (part, at) => pointsOf(deck, properties[part], labels[at]) ?? 0);
}

/** Only a deck that agrees with the results is trusted to order their layers. */
export function propertyFields(
  model: Model,
  deck: Deck,
  agrees: boolean,
): { fields: AnnexField[]; warnings: string[] } {
  const { mesh, shellLayers } = model;
  const properties = propertiesOf(mesh, deck);
  const fieldOf = (
    kind: StructuralKind,
    key: string,
    find: (part: number, label: number) => number | undefined,
  ): AnnexField[] => {
    const { parts, labels } = mesh.elements[kind];
    const read: AnnexField['read'] = (_state, _point, into, first) => {
      for (let i = 0; i < into.length; i++) into[i] = find(parts[first + i], labels[first + i]) ?? Number.NaN;
    };
    const isKnown = parts.some((part, at) => part !== parts[at - 1] && find(part, labels[at]) !== undefined);
    return isKnown ? [annexField(kind, key, 0, read, { undeformed: true })] : [];
  };
  const fromTable = (kind: StructuralKind, table: typeof OF_PARTS): AnnexField[] =>
    Object.entries(table).flatMap(([key, find]) => fieldOf(kind, key, (part) => find(properties[part])));
  const fields = [
    ...STRUCTURAL_KINDS.flatMap((kind) => fromTable(kind, OF_PARTS)),
    ...(deck.overrides.has('beam') ? [] : fromTable('beam', OF_BEAMS)),
    ...fieldOf('shell', 'secthk', (part, label) => thicknessOf(deck, mesh.parts[part].label, label)),
    ...fieldOf('shell', 'secnip', (part, label) => Math.abs(pointsOf(deck, properties[part], label) ?? 0) || undefined),
  ];

  const hasLayers = model.fields.some(({ entity, sampling }) => entity === 'shell' && sampling === 'layers');
  // With three slots the solver writes the surfaces themselves.
  if (!agrees || !hasLayers || shellLayers === 3) return { fields, warnings: [] };
  const points = lastOf(() => shellPoints(mesh, deck));
  const counts = new Set(points(0).map(Math.abs));
  if (counts.has(0)) return { fields, warnings: [] };
  const [name] = model.filesOf(0);
  const warning = `${name} stores ${shellLayers} points of shells that have up to ${Math.max(...counts)}, so their upper surfaces are absent.`;
  return {
    fields: [...fields, ...surfaceFields(model, () => points(0))],
    warnings: Math.max(...counts) > shellLayers ? [warning] : [],
  };
}
