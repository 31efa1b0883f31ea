/** A d3thdt family: the globals, and the nodes and elements that the deck chose, at many more times than a d3plot has. */
import { type Header, outputOptions } from '../d3plot/control-words.ts';
import { chainFrom, type Member } from '../d3plot/family.ts';
import { type Head, readHead } from '../d3plot/head.ts';
import { readMesh } from '../d3plot/read-mesh.ts';
import {
  beamRecord,
  type RecordLayout,
  shellRecord,
  solidRecord,
  sphRecord,
  thickShellRecord,
} from '../d3plot/records.ts';
import { indexStates, type StateLocation } from '../d3plot/state-index.ts';
import { layOutState } from '../d3plot/state-layout.ts';
import { variantsOf } from '../d3plot/variants.ts';
import { Cursor, type Words } from '../d3plot/words.ts';
import { ALIVE, InputError, labelsOf, type Mesh, NODES_PER_ELEMENT } from '../model.ts';
import type { Branch, Histories } from './branch.ts';

/** The control word that counts the blocks of each, in the order of their lists. */
const BLOCK_WORDS = { node: 25, solid: 60, beam: 61, shell: 62, tshell: 63, sph: 58 } as const;
type Chosen = Record<keyof typeof BLOCK_WORDS, number[]>;

// biome-ignore format: a table
const NAMES: Readonly<Record<string, string>> = {
  ke: 'kinetic_energy', ie: 'internal_energy', te: 'total_energy', hge: 'hourglass_energy',
  vx: 'x_velocity', vy: 'y_velocity', vz: 'z_velocity',
};

interface Place {
  readonly offset: number;
  readonly stride: number;
}

function branchOf(
  path: string,
  states: readonly StateLocation[],
  ids: Float64Array | undefined,
  places: ReadonlyMap<string, Place>,
): Branch {
  const length = ids?.length ?? 1;
  return {
    path: `d3thdt/${path}`,
    axis: 'time',
    times: states.map(({ time }) => time),
    variables: [...places.keys()],
    metadata: ids ? ['ids'] : [],
    lengthOf: (name, step) => ((step === undefined ? name === 'ids' && ids : places.has(name)) ? length : undefined),
    numbers(name: string, step?: number, first = 0, count = length): Float64Array | undefined {
      const place = places.get(name);
      if (step === undefined || !place) return step === undefined && name === 'ids' ? ids : undefined;
      const { words, start } = states[step];
      return words.gather('real', start + place.offset + first * place.stride, place.stride, new Float64Array(count));
    },
    texts: () => [],
  };
}

function readChosen(words: Words, start: number): { chosen: Chosen; words: number } {
  const cursor = new Cursor(words, start);
  const lists = Object.entries(BLOCK_WORDS).map(([entity, word]) => {
    const ends = cursor.counts(2 * words.int(word), 'history blocks');
    const indices: number[] = [];
    for (let at = 0; at < ends.length; at += 2) {
      if (ends[at] < 1 || indices.length + ends[at + 1] - ends[at] > words.length)
        throw new InputError(
          `${words.source.name} is damaged: a history block runs from ${ends[at]} to ${ends[at + 1]}.`,
        );
      for (let number = ends[at]; number <= ends[at + 1]; number++) indices.push(number - 1);
    }
    return [entity, indices];
  });
  return { chosen: Object.fromEntries(lists), words: cursor.at - start };
}

function placesIn(record: RecordLayout, start: number, width: number): Map<string, Place> {
  const slots = record.words === width ? record.slots.filter(({ key }) => key !== ALIVE) : [];
  return new Map(
    slots.flatMap(({ key, offset, points, pointStride }) =>
      Array.from({ length: points }, (_, point): [string, Place] => [
        points > 1 ? `${key}_point_${point + 1}` : key,
        { offset: start + offset + point * pointStride, stride: width },
      ]),
    ),
  );
}

interface Layout {
  readonly words: number;
  /** The time is repeated at these. */
  readonly repeats: readonly number[];
  readonly places: ReadonlyMap<keyof Chosen, ReadonlyMap<string, Place>>;
}

/** The vendor's manual has the solids' results in two places: right after their nodes, and after all elements' nodes. */
function layOut({ control }: Header, chosen: Chosen, sphFlags: readonly number[], solidsEarly: boolean): Layout {
  const options = outputOptions({ ...control, MAXINT: Math.abs(control.MAXINT) % 10000 });
  const [repeats, places] = [[] as number[], new Map<keyof Chosen, Map<string, Place>>()];
  let at = 1 + control.NGLBV;
  const vectors = [control.IU && 'coordinate', control.IV && 'velocity', control.IA && 'acceleration'];
  const ofNode = [
    ...(control.IT % 10 > 0 ? ['temperature'] : []),
    ...vectors.flatMap((noun) => (noun ? [...'xyz'].map((axis) => `${axis}_${noun}`) : [])),
  ];
  if (chosen.node.length > 0) {
    repeats.push(at++);
    places.set('node', new Map(ofNode.map((name, word) => [name, { offset: at + word, stride: ofNode.length }])));
    at += ofNode.length * chosen.node.length;
  }
  const nodesOf = (kind: 'solid' | 'tshell' | 'shell'): void => {
    if (chosen[kind].length > 0) repeats.push(at++);
    at += 7 * NODES_PER_ELEMENT[kind] * chosen[kind].length;
  };
  const resultsOf = (kind: keyof Chosen, width: number, record: RecordLayout): void => {
    if (chosen[kind].length > 0) places.set(kind, placesIn(record, at, width));
    at += width * chosen[kind].length;
  };
  nodesOf('solid');
  if (solidsEarly) resultsOf('solid', control.NV3D, solidRecord(control, options));
  nodesOf('tshell');
  nodesOf('shell');
  if (!solidsEarly) resultsOf('solid', control.NV3D, solidRecord(control, options));
  resultsOf('tshell', control.NV3DT, thickShellRecord(control, options));
  resultsOf('beam', control.NV1D, beamRecord(control));
  resultsOf('shell', control.NV2D, shellRecord(control, options));
  if (chosen.sph.length > 0) repeats.push(at++);
  const particle = sphRecord(sphFlags);
  resultsOf('sph', particle.words, particle);
  return { words: at, repeats, places };
}

function totalsOf({ control }: Header, head: Head, mesh: Mesh, states: readonly StateLocation[]): Branch[] {
  const { fields } = layOutState(control, head.partCount, []);
  return (['global', 'part'] as const).flatMap((entity) => {
    const own = fields.filter((field) => field.entity === entity);
    const places = new Map(own.map((field) => [NAMES[field.key] ?? field.key, field]));
    return own.length > 0
      ? branchOf(entity, states, entity === 'part' ? labelsOf(mesh, entity) : undefined, places)
      : [];
  });
}

export function openD3thdt(family: readonly Member[], header: Header): Histories {
  const { control, format } = header;
  const root = chainFrom(family, 0, format);
  const { name } = root.words.source;
  const { chosen, words } = readChosen(root.words, 64 + control.EXTRA);
  const head = readHead(root.words, control, variantsOf(control)[0], words);
  const mesh = readMesh(root.words, control, head);
  const layouts = [true, false].map((solidsEarly) => layOut(header, chosen, head.sphFlags, solidsEarly));
  const shape = { words: layouts[0].words, rest: undefined, isOrdered: true };
  const { states, warnings } = indexStates(family, root, head.end, head.titles !== undefined, shape);
  const last = states.at(-1);
  const layout = layouts.find(({ repeats }) => repeats.every((at) => last?.words.real(last.start + at) === last?.time));
  if (!layout)
    throw new InputError(`${name} is damaged or laid out in an unknown way: its blocks do not start with their time.`);

  const ofItems = [...layout.places].map(([entity, places]) => {
    const labels = labelsOf(mesh, entity);
    if (chosen[entity].some((index) => index >= labels.length))
      throw new InputError(
        `${name} is damaged or laid out in an unknown way: a history block names a ${entity} that it lacks.`,
      );
    return branchOf(
      entity,
      states,
      Float64Array.from(chosen[entity], (index) => labels[index]),
      places,
    );
  });
  // At time 0 the nodes are where the mesh has them, unless the blocks or the values mean something else.
  const nodes = states[0]?.time === 0 ? ofItems.find(({ path }) => path.endsWith('node')) : undefined;
  const isPlaced = [...'xyz'].every((letter, axis) =>
    (nodes?.numbers(`${letter}_coordinate`, 0) ?? new Float64Array()).every(
      (value, at) => Math.abs(value - mesh.coordinates[3 * chosen.node[at] + axis]) <= 1e-3 * (1 + Math.abs(value)),
    ),
  );
  const doubt = `${name} does not start with its nodes where its mesh has them, so their coordinates may be displacements, or those of other nodes.`;
  return {
    advance: () => 1,
    branches: [...totalsOf(header, head, mesh, states), ...ofItems],
    warnings: [...warnings, ...(isPlaced ? [] : [doubt])],
  };
}
