/** Elements' values at nodes. */
import { type Binding, elementsOnNodes, indicesOf, nodesOfItem, rangesOfLabels } from '@crumple/analysis';
import { ELEMENT_KINDS, type ElementKind } from '@crumple/dbformat';
import type { Context } from '../../engine/enquiries.ts';
import { bindingOf } from './binding.ts';

export const AVERAGED = 'the mean of the elements on each';

export function elementBindings(context: Context, key: string): [ElementKind, Binding][] {
  return ELEMENT_KINDS.flatMap((kind): [ElementKind, Binding][] => {
    const binding = bindingOf(context, key, kind);
    return binding ? [[kind, binding]] : [];
  });
}

/** For each of some node indices, the plain mean over its elements that have a value, whatever their kind, part or blanking. */
export async function averagedAt(
  context: Context,
  key: string,
  nodes: readonly number[],
  state: number,
): Promise<number[]> {
  const { mesh, link } = context.run;
  const sums = new Map(nodes.map((node) => [node, { sum: 0, count: 0 }]));
  const flags = new Uint8Array(mesh.nodeLabels.length);
  for (const node of nodes) flags[node] = 1;
  const items = { node: rangesOfLabels(nodes.map((node) => mesh.nodeLabels[node])) };
  for (const [entity, { program }] of elementBindings(context, key)) {
    const { columns } = await link.values({ entity, programs: [program], items, states: [state] }, context.signal);
    for (const [at, element] of indicesOf(elementsOnNodes(mesh, entity, flags)).entries()) {
      for (const node of Number.isFinite(columns[0][at]) ? nodesOfItem(mesh, entity, element) : []) {
        const own = sums.get(node);
        if (own) [own.sum, own.count] = [own.sum + columns[0][at], own.count + 1];
      }
    }
  }
  return nodes.map((node) => (sums.get(node)?.sum ?? 0) / (sums.get(node)?.count ?? 0));
}
