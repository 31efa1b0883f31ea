/** Which items of a state are visible, and which of those draw its outside. Each set is a byte for each item. */
import { byKind, ELEMENT_KINDS, type ElementBlock, type Mesh } from '@crumple/dbformat';
import { type Erosion, presenceProgram, type StateValues } from '../components/values.ts';
import { type Blanking, shownElements } from '../items/blanking.ts';
import { type ElementSets, elementsOnNodes, nodesOfElements } from '../items/items.ts';
import { buildNeighbours, COLLAPSED, NO_NEIGHBOUR } from '../topology/neighbours.ts';
import { HEXAHEDRON } from '../topology/shapes.ts';

export function visibleElements(values: StateValues, erosion: Erosion, blanking: Partial<Blanking> = {}): ElementSets {
  const { model } = values;
  const shown = shownElements(model.mesh, blanking);
  for (const kind of ELEMENT_KINDS) {
    const [set, program] = [shown[kind], presenceProgram(model, kind, erosion)];
    const present = program ? values.narrowed(program) : [];
    for (let i = 0; i < present.length; i++) set[i] &= present[i];
  }
  return shown;
}

const neighbourTables = new WeakMap<ElementBlock, Uint32Array>();

/** The visible solids that have a face which no other covers. The nodes of those faces are added to `onFaces`. */
export function outerSolids(
  mesh: Mesh,
  visible: Uint8Array,
  onFaces: Uint8Array = new Uint8Array(mesh.nodeLabels.length),
): Uint8Array {
  const { solid } = mesh.elements;
  const neighbours =
    neighbourTables.get(solid) ?? buildNeighbours(HEXAHEDRON, solid.nodes, onFaces.length, HEXAHEDRON.corners);
  neighbourTables.set(solid, neighbours);
  const outer = new Uint8Array(visible.length);
  for (let element = 0; element < visible.length; element++) {
    for (let face = 0; visible[element] && face < 6; face++) {
      const other = neighbours[6 * element + face];
      if (other === COLLAPSED || (other !== NO_NEIGHBOUR && visible[(other / 6) | 0])) continue;
      outer[element] = 1;
      // A tetrahedron's corners are moved about in its cell, so all four are taken.
      const isTetrahedron = solid.nodes[8 * element + 3] === solid.nodes[8 * element + 7];
      for (const corner of isTetrahedron ? [0, 1, 2, 3, 4, 5, 6, 7] : HEXAHEDRON.facets[face])
        onFaces[solid.nodes[8 * element + corner]] = 1;
    }
  }
  return outer;
}

/** The nodes of the elements that are drawn, and every element whose value is averaged into a node of the outside. */
export function skinOf(mesh: Mesh, visible: ElementSets): ElementSets & { node: Uint8Array } {
  const { solid, ...others } = visible;
  const onFaces = nodesOfElements(mesh, others);
  const outer = outerSolids(mesh, solid, onFaces);
  return {
    ...byKind((kind) => elementsOnNodes(mesh, kind, onFaces)),
    node: nodesOfElements(mesh, { solid: outer }, onFaces.slice()),
  };
}
