/** One state as the start of another analysis. */
import { flagsOf, indicesOf, KEYWORD_CONTENTS, nodesOfElements, termKeys } from '@crumple/analysis';
import {
  type Entity,
  InputError,
  isFiniteVector,
  labelsOf,
  NODES_PER_ELEMENT,
  pointOf,
  readColumn,
  STRUCTURAL_KINDS,
} from '@crumple/dbformat';
import type { Piece } from '../files/write-output.ts';
import { Cards } from './cards.ts';
import { type Export, pieceOf, type Scope } from './scope.ts';
import { placesOfSlots } from './shell-points.ts';

const KINDS = ['solid', 'tshell', 'beam', 'shell'] as const;
const LARGEST_SHORT_LABEL = 99_999_999;
const CARDS_AT_ONCE = 10_000;
/** By the number of points: the solver's rules of 1 × 1 to 4 × 4. */
const BEAM_RULES: Readonly<Record<number, number>> = { 1: 1, 4: 2, 9: 3, 16: 5 };
const INTEGRATED_BEAMS = [1, 4, 5, 11];

const tensor = (prefix: string): string[] => termKeys({ kind: 'tensor', prefix, noun: '' });

/** `cardsOf` gives nothing for an item that lacks the values. */
interface Block {
  readonly keyword: string;
  readonly items: Uint32Array;
  cardsOf(item: number): readonly string[];
}

class Blocks {
  readonly nodes: Uint32Array;
  readonly lists: ReturnType<Scope['listsIn']>;
  readonly cards: Cards;
  private readonly columns = new Map<string, Float64Array>();

  constructor(readonly scope: Scope) {
    const [{ mesh }, [state]] = [scope.source.model, scope.states];
    this.lists = scope.listsIn(state);
    const nodes = nodesOfElements(mesh, scope.presentIn(state), flagsOf(mesh, 'node', scope.items?.node));
    for (const beam of this.lists.beam) if (mesh.beamOrientations) nodes[mesh.beamOrientations[beam]] = 1;
    this.nodes = indicesOf(nodes);
    const isWide = (['node', 'part', ...STRUCTURAL_KINDS] as const).some((entity) =>
      labelsOf(mesh, entity).some((label, at) => label > LARGEST_SHORT_LABEL && this.isUsed(entity, at, nodes)),
    );
    this.cards = new Cards(isWide || (scope.request.long ?? false));
  }

  private isUsed(entity: Entity, item: number, nodes: Uint8Array): boolean {
    const { elements } = this.scope.source.model.mesh;
    if (entity === 'node') return nodes[item] === 1;
    if (entity === 'part')
      return KINDS.some((kind) => this.lists[kind].some((at) => elements[kind].parts[at] === item));
    return this.scope.elements[entity as 'solid'][item] === 1;
  }

  pointsOf(entity: Entity, key: string): number {
    const { fields } = this.scope.source.model;
    return fields.find((field) => field.entity === entity && field.key === key)?.points ?? 0;
  }

  /** A key that the run lacks, or an empty one, gives 0. */
  at(entity: Entity, keys: readonly string[], point: number, item: number): number[] {
    const { source, states } = this.scope;
    return keys.map((key) => {
      const id = `${entity} ${key} ${point}`;
      if (!this.columns.has(id)) {
        const isThere = this.pointsOf(entity, key) > 0;
        this.columns.set(
          id,
          isThere ? readColumn(source.model, states[0], { entity, key, point }) : new Float64Array(),
        );
      }
      return this.columns.get(id)?.[item] ?? 0;
    });
  }

  forget(): void {
    this.columns.clear();
  }

  /** A card of integers that starts with the element's label, and then a card for each row. */
  ofElements(keyword: string, kind: (typeof KINDS)[number], make: (element: number) => [number[], number[][]]): Block {
    const { labels } = this.scope.source.model.mesh.elements[kind];
    const cardsOf = (element: number): string[] => {
      const [head, rows] = make(element);
      if (rows.length === 0 || !rows.flat().every(Number.isFinite)) return [];
      return [this.cards.integers(10, labels[element], ...head), ...rows.map((row) => this.cards.reals(10, ...row))];
    };
    return { keyword: `${keyword}_${kind.toUpperCase()}`, items: this.lists[kind], cardsOf };
  }
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

function nodeBlock(blocks: Blocks): Block {
  const { scope, cards } = blocks;
  const [{ nodeLabels }, positions] = [scope.source.model.mesh, scope.positionsIn(scope.states[0])];
  const lost = blocks.nodes.find((node) => !isFiniteVector(pointOf(positions, node)));
  if (lost !== undefined)
    throw new InputError(`${scope.source.name} has no place for node ${nodeLabels[lost]} in state ${scope.states[0]}.`);
  const cardsOf = (node: number): string[] => [
    cards.integers(8, nodeLabels[node]) + cards.reals(16, ...positions.subarray(3 * node, 3 * node + 3)),
  ];
  return { keyword: 'NODE', items: blocks.nodes, cardsOf };
}

function elementBlock(blocks: Blocks, kind: (typeof KINDS)[number]): Block {
  const { scope, cards } = blocks;
  const { mesh } = scope.source.model;
  const [{ labels, nodes, parts }, corners] = [mesh.elements[kind], NODES_PER_ELEMENT[kind]];
  const hasThickness = kind === 'shell' && scope.states[0] > 0 && scope.has(kind, 'thk');
  const cardsOf = (element: number): string[] => {
    const own = [...nodes.subarray(element * corners, (element + 1) * corners)];
    const third = kind === 'beam' ? (mesh.beamOrientations?.[element] ?? own[0]) : own[0];
    const all = third === own[0] ? own : [...own, third];
    const card = cards.integers(
      8,
      labels[element],
      mesh.parts[parts[element]].label,
      ...all.map((node) => mesh.nodeLabels[node]),
    );
    if (!hasThickness) return [card];
    // Zero stands for the section's thickness.
    const thickness = blocks.at(kind, ['thk'], 0, element)[0] || 0;
    return [card, cards.reals(16, thickness, thickness, thickness, thickness)];
  };
  return {
    keyword: `ELEMENT_${kind.toUpperCase()}${hasThickness ? '_THICKNESS' : ''}`,
    items: blocks.lists[kind],
    cardsOf,
  };
}

function beamStresses(blocks: Blocks): Block[] {
  const [{ scope }, points] = [blocks, blocks.pointsOf('beam', 'bsxx')];
  const hasDeck = scope.has('beam', 'elform');
  const isIntegrated = (beam: number): boolean =>
    !hasDeck || INTEGRATED_BEAMS.includes(blocks.at('beam', ['elform'], 0, beam)[0]);
  if (!BEAM_RULES[points] || !blocks.lists.beam.every(isIntegrated))
    scope.notes.add(
      'Beams have initial stresses only if they are integrated, and 1, 4, 9 or 16 of their points are stored.',
    );
  if (!BEAM_RULES[points] || !blocks.lists.beam.some(isIntegrated)) return [];
  scope.notes.add(`Beams are taken to be integrated by Gauss's rule, at exactly the ${points} points that are stored.`);
  const keys = ['bsxx', '', '', 'bsxy', '', 'bszx', 'bep'];
  return [
    blocks.ofElements('INITIAL_STRESS', 'beam', (beam) => [
      [BEAM_RULES[points], points, 1],
      isIntegrated(beam) ? upTo(points).map((point) => blocks.at('beam', keys, point, beam)) : [],
    ]),
  ];
}

function stressBlocks(blocks: Blocks, kind: (typeof KINDS)[number]): Block[] {
  if (kind === 'beam') return beamStresses(blocks);
  const [{ scope }, points, keys] = [blocks, blocks.pointsOf(kind, 'sxx'), [...tensor('s'), 'epl']];
  if (points === 0) return [];
  if (!scope.has(kind, 'epl'))
    scope.notes.add(`The run has no plastic strain for ${kind} elements, so it is written as 0.`);
  scope.notes.add("Materials' history variables are not written.");
  if (kind === 'solid')
    return [
      blocks.ofElements('INITIAL_STRESS', kind, (solid) => [
        [points],
        upTo(points).map((point) => blocks.at(kind, keys, point, solid)),
      ]),
    ];
  const [placesOf, layers] = [placesOfSlots(scope, kind), scope.source.model.shellLayers];
  const make = (shell: number): [number[], number[][]] => {
    const ascending = [...placesOf(shell).entries()].sort(([, a], [, b]) => a - b);
    const rows = upTo(points / layers).flatMap((plane) =>
      ascending.map(([slot, place]) => [place, ...blocks.at(kind, keys, plane * layers + slot, shell)]),
    );
    return [[points / layers, ascending.length], rows];
  };
  return [blocks.ofElements('INITIAL_STRESS', kind, make)];
}

function strainBlocks(blocks: Blocks, kind: (typeof KINDS)[number]): Block[] {
  const points = blocks.pointsOf(kind, 'exx');
  const rowsOf = (element: number): number[][] =>
    upTo(points).map((point) => blocks.at(kind, tensor('e'), point, element));
  const mean = (rows: number[][]): number[] =>
    upTo(6).map((term) => rows.reduce((sum, row) => sum + row[term], 0) / points);
  const make = (element: number): [number[], number[][]] => [
    [],
    kind === 'solid' ? [mean(rowsOf(element))] : rowsOf(element),
  ];
  if (kind === 'shell' && points > 2) {
    blocks.scope.notes.add('The strains of shells are those of plies, and are not written.');
    return [];
  }
  return points > 0 ? [blocks.ofElements('INITIAL_STRAIN', kind, make)] : [];
}

function velocityBlock(blocks: Blocks): Block {
  const { scope, cards } = blocks;
  const cardsOf = (node: number): string[] => {
    const velocity = blocks.at('node', ['vx', 'vy', 'vz'], 0, node);
    const label = scope.source.model.mesh.nodeLabels[node];
    return velocity.every(Number.isFinite) ? [cards.integers(10, label) + cards.reals(10, ...velocity)] : [];
  };
  scope.notes.add('A d3plot has no rotational velocities, so none are written.');
  return { keyword: 'INITIAL_VELOCITY_NODE', items: blocks.nodes, cardsOf };
}

/** What the number of a state is. */
const MEASURES = { mode: 'frequency', frequency: 'frequency', case: 'step', time: 'time' };

function* piecesOf(blocks: Blocks, all: readonly Block[]): Generator<Piece> {
  const { source, states, notes } = blocks.scope;
  const remarks = [
    `State ${states[0]} of ${source.name}, at ${MEASURES[source.model.provenance.axis ?? 'time']} ${source.model.times[states[0] - 1] ?? 0}.`,
    ...notes,
  ];
  const comments = remarks.flatMap((remark) => remark.replace(/[^ -~]/g, '?').match(/\S.{0,76}(?=\s|$)|\S{77}/g) ?? []);
  yield pieceOf(`*KEYWORD${blocks.cards.isLong ? ' LONG=Y' : ''}\n${comments.map((line) => `$ ${line}\n`).join('')}`);
  for (const { keyword, items, cardsOf } of all) {
    let heading = `*${keyword}\n`;
    for (let first = 0; first < items.length; first += CARDS_AT_ONCE) {
      const cards = Array.from(items.subarray(first, first + CARDS_AT_ONCE), cardsOf).flat();
      if (cards.length === 0) continue;
      yield pieceOf(`${heading}${cards.join('\n')}\n`);
      heading = '';
    }
    blocks.forget();
  }
  source.checkUnchanged(states[0]);
  yield pieceOf('*END\n');
}

export function keyword(scope: Scope): Export {
  scope.keepOnly(KINDS);
  const blocks = new Blocks(scope);
  const kinds = KINDS.filter((kind) => blocks.lists[kind].length > 0);
  if (blocks.nodes.length === 0)
    throw new InputError(`Every element that was chosen is deleted in state ${scope.states[0]}.`);
  const has = (entities: readonly Entity[], ...keys: string[]): boolean =>
    scope.states[0] > 0 && entities.some((entity) => keys.some((key) => scope.has(entity, key)));
  const contents: Record<(typeof KEYWORD_CONTENTS)[number], readonly [boolean, () => Block[]]> = {
    nodes: [true, () => [nodeBlock(blocks)]],
    elements: [kinds.length > 0, () => kinds.map((kind) => elementBlock(blocks, kind))],
    stress: [has(kinds, 'sxx', 'bsxx'), () => kinds.flatMap((kind) => stressBlocks(blocks, kind))],
    strain: [has(kinds, 'exx'), () => kinds.flatMap((kind) => strainBlocks(blocks, kind))],
    velocity: [has(['node'], 'vx'), () => [velocityBlock(blocks)]],
  };
  const all = scope.included(KEYWORD_CONTENTS, (name) => contents[name][0]).flatMap((name) => contents[name][1]());
  return { notes: [...scope.notes], pieces: piecesOf(blocks, all) };
}
