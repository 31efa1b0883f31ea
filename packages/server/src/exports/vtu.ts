/** VTK's unstructured grid, with exact unaveraged values: one file, or one for each state with a ParaView index. */
import { type Binding, indicesOf, nodesOfElements, StateValues } from '@crumple/analysis';
import { ELEMENT_KINDS, type Entity, NODES_PER_ELEMENT } from '@crumple/dbformat';
import type { Piece } from '../files/write-output.ts';
import { readingOf } from '../results/source.ts';
import { type Export, pieceOf, type Scope } from './scope.ts';

type Numbers = Float64Array | BigInt64Array | Uint8Array;
type Arrays = ReadonlyMap<string, ReadonlyMap<Entity, Binding>>;

const USUAL = ['svon', 'epl', 'thk', 'temp'];

/** By which corners repeat an earlier one: VTK's type of cell, and its corners in VTK's order. */
const CELLS: Readonly<Record<string, readonly [number, readonly number[]]>> = {
  '0': [1, [0]],
  '00': [1, [0]],
  '01': [3, [0, 1]],
  '0122': [5, [0, 1, 2]],
  '01233333': [10, [0, 1, 2, 3]],
  '01224444': [10, [0, 1, 2, 4]],
  '01234444': [14, [0, 1, 2, 3, 4]],
  '01234466': [13, [0, 1, 4, 3, 2, 6]],
  '01224566': [13, [0, 2, 1, 4, 6, 5]],
};
const QUAD = [9, [0, 1, 2, 3]] as const;
const HEXAHEDRON = [12, [0, 1, 2, 3, 4, 5, 6, 7]] as const;

const wide = (values: ArrayLike<number>): BigInt64Array => BigInt64Array.from(Array.from(values), BigInt);

function* gridOf(scope: Scope, state: number, arrays: Arrays, name: string): Generator<Piece> {
  const { model } = scope.source;
  const { mesh } = model;
  const [present, values, positions] = [
    scope.presentIn(state),
    new StateValues(model, state),
    scope.positionsIn(state),
  ];
  const nodes = indicesOf(nodesOfElements(mesh, present));
  const places = new Uint32Array(mesh.nodeLabels.length);
  for (const [place, node] of nodes.entries()) places[node] = place;
  const lists = ELEMENT_KINDS.map((kind) => [kind, indicesOf(present[kind])] as const);
  const [connectivity, offsets, types]: number[][] = [[], [], []];
  for (const [kind, list] of lists) {
    const corners = NODES_PER_ELEMENT[kind];
    for (const element of list) {
      const own = mesh.elements[kind].nodes.subarray(element * corners, (element + 1) * corners);
      const [type, order] = CELLS[own.map((node) => own.indexOf(node)).join('')] ?? (corners === 8 ? HEXAHEDRON : QUAD);
      for (const corner of order) connectivity.push(places[own[corner]]);
      offsets.push(connectivity.length);
      types.push(type);
    }
  }
  const ofCells = (
    columnOf: (kind: (typeof ELEMENT_KINDS)[number], list: Uint32Array) => ArrayLike<number> | undefined,
  ): Float64Array => {
    const all = new Float64Array(types.length).fill(Number.NaN);
    let at = 0;
    for (const [kind, list] of lists) {
      if (list.length > 0) all.set(columnOf(kind, list) ?? [], at);
      at += list.length;
    }
    return all;
  };
  const triples = (at: (node: number, axis: number) => number): Float64Array =>
    new Float64Array(3 * nodes.length).map((_, word) => at(nodes[Math.floor(word / 3)], word % 3));

  const blocks: Numbers[] = [];
  let offset = 0;
  const array = (title: string, data: Numbers, terms = 1): string => {
    const type = data instanceof Float64Array ? 'Float64' : data instanceof Uint8Array ? 'UInt8' : 'Int64';
    const tag = `<DataArray type="${type}" Name="${title}" NumberOfComponents="${terms}" NumberOfTuples="${data.length / terms}" format="appended" offset="${offset}"/>\n`;
    blocks.push(BigInt64Array.of(BigInt(data.byteLength)), data);
    offset += 8 + data.byteLength;
    return tag;
  };
  const moved = scope.has('node', 'dx') && scope.displacementsIn(state);
  const [pointData, cellData] = [
    [
      array('id', wide(Float64Array.from(nodes, (node) => mesh.nodeLabels[node]))),
      moved
        ? array(
            'displacement',
            triples((node, axis) => moved[axis][node]),
            3,
          )
        : '',
    ],
    [
      array('id', wide(ofCells((kind, list) => Float64Array.from(list, (at) => mesh.elements[kind].labels[at])))),
      array(
        'part',
        wide(ofCells((kind, list) => Float64Array.from(list, (at) => mesh.parts[mesh.elements[kind].parts[at]].label))),
      ),
    ],
  ];
  for (const [key, bindings] of arrays) {
    const columnOf = (entity: Entity, list: Uint32Array): Float64Array | undefined => {
      const binding = bindings.get(entity);
      return binding && values.of(binding.program, list);
    };
    const atNodes = columnOf('node', nodes);
    (atNodes ? pointData : cellData).push(array(key, atNodes ?? ofCells(columnOf)));
  }
  const xml = `<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
<UnstructuredGrid>
<FieldData>\n${array('TimeValue', Float64Array.of(model.times[state - 1] ?? 0))}</FieldData>
<Piece NumberOfPoints="${nodes.length}" NumberOfCells="${types.length}">
<PointData>\n${pointData.join('')}</PointData>
<CellData>\n${cellData.join('')}</CellData>
<Points>\n${array(
    'Points',
    triples((node, axis) => positions[3 * node + axis]),
    3,
  )}</Points>
<Cells>\n${array('connectivity', wide(connectivity))}${array('offsets', wide(offsets))}${array('types', Uint8Array.from(types))}</Cells>
</Piece>
</UnstructuredGrid>
<AppendedData encoding="raw">_`;
  scope.source.checkUnchanged(state);
  yield pieceOf(xml, name);
  for (const block of blocks) yield { name, bytes: new Uint8Array(block.buffer, block.byteOffset, block.byteLength) };
  yield pieceOf('\n</AppendedData>\n</VTKFile>\n', name);
}

function arraysOf(scope: Scope): Arrays {
  const { components } = readingOf(scope.source, scope.request);
  const isThere = (key: string): boolean =>
    scope.states[0] > 0 &&
    ['node' as const, ...scope.kinds].some((entity) => components.entitiesOf(key).includes(entity));
  return new Map((scope.request.components ?? USUAL.filter(isThere)).map((key) => [key, scope.bind(key)]));
}

export function vtu(scope: Scope): Export {
  const arrays = arraysOf(scope);
  return { notes: [...scope.notes], pieces: gridOf(scope, scope.states[0], arrays, '') };
}

export function series(scope: Scope): Export {
  const [arrays, { times }] = [arraysOf(scope), scope.source.model];
  const nameOf = (state: number): string => `state-${String(state).padStart(4, '0')}.vtu`;
  function* pieces(): Generator<Piece> {
    const sets = scope.states.map(
      (state) => `<DataSet timestep="${times[state - 1] ?? 0}" file="${nameOf(state)}"/>\n`,
    );
    yield pieceOf(
      `<?xml version="1.0"?>\n<VTKFile type="Collection" version="0.1">\n<Collection>\n${sets.join('')}</Collection>\n</VTKFile>\n`,
      'series.pvd',
    );
    for (const state of scope.states) yield* gridOf(scope, state, arrays, nameOf(state));
  }
  return { notes: [...scope.notes], pieces: pieces() };
}
