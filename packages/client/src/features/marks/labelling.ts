/** Finds what labels say, and where they go. */
import {
  centreOf,
  elementsOnNodes,
  flagsOf,
  ITEM_KINDS,
  type ItemKind,
  type Items,
  indicesOf,
  itemsOfNames,
  nodesOfElements,
  nodesOfItem,
  shownElements,
  type UserName,
  unite,
} from '@crumple/analysis';
import { MASK, VISIBLE } from '@crumple/compute-wgsl';
import { ELEMENT_KINDS, type ElementKind, labelsOf, type Mesh } from '@crumple/dbformat';
import { itemAt, type Site, sitesOf } from '../../engine/locate.ts';
import type { Pose } from '../../engine/pose.ts';
import type { Item, Reading } from '../../engine/protocol.ts';
import type { Scene } from '../../engine/scene.ts';
import { Stage } from '../../engine/scheduling.ts';
import type { View } from '../../view/schema.ts';
import { looseNodes } from '../probe/loose-node.ts';
import { MOST_LABELS } from './view.ts';

export interface Label extends Item {
  /** An index. */
  readonly part?: number;
  readonly readings: readonly Pick<Reading, 'value' | 'place'>[];
  /** The labels of an element's nodes, or of the elements on a node. */
  readonly links: readonly number[];
}

interface Wanted extends Pick<Label, 'part' | 'links' | 'label'> {
  readonly entity: ItemKind;
  readonly index: number;
  /** Undefined for a node that no element has. */
  readonly site: Site | undefined;
}

export function labelledItems({ labels, notes }: View): Items {
  const noted = notes.on ? notes.list.map(({ node }): UserName => ['node', node, '']) : [];
  return unite(labels.items, itemsOfNames([...(labels.showNames ? labels.names : []), ...noted]));
}

/** For each of some parts, the element that is nearest to the middle of it. */
export function middleElements(mesh: Mesh, parts: Uint32Array): Map<number, [ElementKind, number]> {
  const members = new Map(Array.from(parts, (part): [number, [ElementKind, number][]] => [part, []]));
  for (const kind of parts.length > 0 ? ELEMENT_KINDS : []) {
    const own = mesh.elements[kind].parts;
    for (let element = 0; element < own.length; element++) members.get(own[element])?.push([kind, element]);
  }
  const middles = [...members].flatMap(([part, all]): [number, [ElementKind, number]][] => {
    const some = all.filter((_, at) => at % Math.ceil(all.length / 997) === 0);
    const centres = some.map(([kind, element]) => centreOf(mesh, kind, element));
    const middle = [0, 1, 2].map((axis) => centres.reduce((sum, centre) => sum + centre[axis], 0) / centres.length);
    const distances = centres.map((centre) => Math.hypot(...centre.map((term, axis) => term - middle[axis])));
    return some.length > 0 ? [[part, some[Math.max(0, distances.indexOf(Math.min(...distances)))]]] : [];
  });
  return new Map(middles);
}

/** By node index. */
export function elementsByNode(mesh: Mesh, nodes: Uint8Array): Map<number, [ElementKind, number][]> {
  const found = new Map(Array.from(indicesOf(nodes), (node): [number, [ElementKind, number][]] => [node, []]));
  for (const kind of found.size > 0 ? ELEMENT_KINDS : []) {
    for (const element of indicesOf(elementsOnNodes(mesh, kind, nodes)))
      for (const node of nodesOfItem(mesh, kind, element)) found.get(node)?.push([kind, element]);
  }
  return found;
}

function wantedOf(scene: Scene, items: Items): Wanted[] {
  const { mesh } = scene.run;
  const wanted = ITEM_KINDS.filter((kind) => items[kind]).flatMap((entity) => {
    const indices = indicesOf(flagsOf(mesh, entity, items[entity])).subarray(0, MOST_LABELS + 1);
    const flags = new Uint8Array(labelsOf(mesh, entity).length);
    for (const index of indices) flags[index] = 1;
    const middles = middleElements(mesh, entity === 'part' ? indices : new Uint32Array());
    const around = entity === 'node' ? elementsByNode(mesh, flags) : undefined;
    return Array.from(indices).flatMap((index) => {
      const carrier = entity === 'part' ? middles.get(index) : ([entity, index] as const);
      if (!carrier) return [];
      const [kind, at] = carrier;
      const links =
        around?.get(index)?.map(([other, element]) => mesh.elements[other].labels[element]) ??
        nodesOfItem(mesh, kind, at).map((node) => mesh.nodeLabels[node]);
      const part = kind === 'node' ? undefined : mesh.elements[kind].parts[at];
      return {
        entity,
        index,
        carrier,
        part,
        label: entity === 'part' ? mesh.parts[index].label : labelsOf(mesh, entity)[index],
        links: entity === 'part' ? [] : links,
      };
    });
  });
  const sites = sitesOf(
    scene,
    wanted.map(({ carrier }) => carrier),
  );
  return wanted.map((each, at) => ({ ...each, site: sites[at] }));
}

export class Labelling {
  private readonly wanted = new Stage<Wanted[]>();
  private readonly shownNodes = new Stage<Uint8Array>();

  /** Of the items that are drawn. */
  async of(scene: Scene, { blanking }: Pose): Promise<{ labels: Label[]; warning?: string }> {
    const items = labelledItems(scene.view);
    const { mesh } = scene.run;
    const all = await this.wanted.run(items, () => wantedOf(scene, items));
    const wanted = all.slice(0, MOST_LABELS);
    const shown = items.node
      ? await this.shownNodes.run(blanking, () => nodesOfElements(mesh, shownElements(mesh, blanking)))
      : undefined;
    const loose = await looseNodes(
      scene,
      wanted.flatMap(({ site, index }) => (site ? [] : index)),
    );
    const placed = await Promise.all(
      wanted.map((each) => (each.entity === 'node' && !shown?.[each.index] ? [] : this.read(scene, each))),
    );
    return {
      labels: [...placed.flat(), ...loose.map((node) => ({ ...node, readings: [], links: [] }))],
      warning:
        all.length > MOST_LABELS ? `Only the first ${MOST_LABELS.toLocaleString('en')} labels are drawn` : undefined,
    };
  }

  private async read({ run }: Scene, { site, entity, label, part, links }: Wanted): Promise<Label[]> {
    if (!site) return [];
    const { item, bits } = await itemAt(run, site);
    if (bits & (entity === 'part' ? MASK.blanked : VISIBLE.bits)) return [];
    const own = site.snapshot.results.series.filter(({ field, ofParts }) =>
      ofParts ? entity === 'part' : entity !== 'part' && (field.at === 'node') === (entity === 'node'),
    );
    const readings = own.map(async ({ field, place }) => ({
      value: new Float32Array(await run.gpu.read(field.values, 4, [4 * site.own]))[0],
      place,
    }));
    return [{ ...item, entity, label, part, links, readings: await Promise.all(readings) }];
  }
}
