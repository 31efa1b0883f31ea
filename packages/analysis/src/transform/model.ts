/** A model that reads as if it had been moved, mirrored, turned and scaled. */
import { type Column, type Entity, type Model, splitKey } from '@crumple/dbformat';
import { keepRemainders, REMAINDER } from '../components/derived-fields.ts';
import { termKeys } from '../components/entries.ts';
import { type Behaviour, type Mapping, mappingsOf } from './matrices.ts';
import { type HandedModel, mirroredElements, mirrorSign, negate } from './mirror.ts';
import { checkTransform, formatTransform } from './text.ts';
import type { Transform } from './types.ts';
import { warningsAbout } from './warnings.ts';

const CONTINUA: readonly Entity[] = ['solid', 'tshell', 'shell', 'sph', 'des'];

/** Everything that is stored in global axes, by the prefix of its keys. */
const QUANTITIES: readonly (readonly [Behaviour, readonly Entity[], readonly string[]])[] = [
  ['position', ['node'], ['b', 'c']],
  ['displacement', ['node'], ['d']],
  ['vector', ['node', 'part', 'global'], ['v', 'a', 'tf', 'resf', 'pen', 'rpen', 'fv', 'loadf', 'reacf']],
  ['vector', ['segment', 'part'], ['cf', 'csv', 'cwind']],
  ['vector', ['cell', 'face', 'solid', 'tshell', 'shell', 'beam'], ['cev', 'emj', 'eme', 'emf', 'empot']],
  ['pseudovector', ['node'], ['resm', 'fw', 'rot', 'rotv', 'rota', 'loadm', 'reacm']],
  ['vector', ['segment'], ['emsj', 'emsf']],
  ['pseudovector', ['segment'], ['emsb']],
  ['pseudovector', ['cell', 'face', 'solid', 'tshell', 'shell', 'beam'], ['cew', 'emb']],
  ['tensor', CONTINUA, ['s', 'e', 'ep', 'et', 'er']],
];

/** A new column: `offset` plus a weighted sum of old ones, at the same point. */
interface Blend {
  readonly offset: number;
  readonly shares: readonly { readonly key: string; readonly weight: number }[];
}

/** By `entity/key`, for the columns that change. */
function blendsOf(mappings: Record<Behaviour, Mapping>, { supplied = [] }: Model): Map<string, Blend> {
  // What is stored for beams is along their own axes.
  const own = supplied.flatMap(({ key, kind }): typeof QUANTITIES =>
    kind === 'scalar' ? [] : [[kind, ['node', ...CONTINUA], [key]]],
  );
  const blends = new Map<string, Blend>();
  for (const [behaviour, entities, prefixes] of [...QUANTITIES, ...own]) {
    const { matrix, offset } = mappings[behaviour];
    for (const prefix of prefixes) {
      const keys = termKeys({ kind: behaviour === 'tensor' ? 'tensor' : 'vector', prefix, noun: '' });
      for (const [term, row] of matrix.entries()) {
        // A term with no weight is not read, so its absence cannot spread.
        const shares = row.flatMap((weight, from) => (weight === 0 ? [] : { key: keys[from], weight }));
        const blend = { offset: offset?.[term] ?? 0, shares };
        if (blend.offset === 0 && shares.length === 1 && row[term] === 1) continue;
        for (const entity of entities) blends.set(`${entity}/${keys[term]}`, blend);
      }
    }
  }
  return blends;
}

/** Sums in the same order as a blend, so that the mesh and the undeformed coordinates agree to the last bit. */
function movedCoordinates(coordinates: Float64Array, { matrix, offset }: Mapping): Float64Array {
  const moved = new Float64Array(coordinates.length);
  for (const [axis, [x, y, z]] of matrix.entries()) {
    const start = offset?.[axis] ?? 0;
    for (let at = 0; at < moved.length; at += 3)
      moved[at + axis] = start + x * coordinates[at] + y * coordinates[at + 1] + z * coordinates[at + 2];
  }
  return moved;
}

/** It has the same fields as `model`, and gives the same values whether derived fields are added before or after. */
export function transformed(model: Model, transform: Transform): Model {
  checkTransform(transform);
  if (formatTransform(transform) === '') return model;
  const mappings = mappingsOf(transform);
  const blends = blendsOf(mappings, model);
  const reflects = transform.reflect !== null;
  const coordinates = movedCoordinates(model.mesh.coordinates, mappings.position);
  const beamVectors = model.mesh.beamVectors && movedCoordinates(model.mesh.beamVectors, mappings.displacement);
  const elements = reflects ? mirroredElements(model.mesh.elements) : model.mesh.elements;

  const read = (state: number, column: Column, into: Float64Array, first = 0): void => {
    const { entity, key } = column;
    const [name, suffix] = splitKey(key);
    const blend = blends.get(`${entity}/${name}`);
    if (key.endsWith(REMAINDER)) {
      read(state, { ...column, key: key.slice(0, -REMAINDER.length) }, into, first);
      keepRemainders(into);
    } else if (
      blend &&
      model.cases?.[state - 1]?.kind === 'spectrum' &&
      entity !== 'shell' &&
      !/^[bc][xyz]$/.test(key)
    ) {
      // Peaks have no sign, so they can change places and sizes, and cannot be mixed.
      const [{ key: from, weight }, ...others] = blend.shares;
      model.read(state, { ...column, key: from + suffix }, into, first);
      for (let i = 0; i < into.length; i++) into[i] *= others.length > 0 ? Number.NaN : Math.abs(weight);
    } else if (blend) {
      const old = new Float64Array(into.length);
      into.fill(blend.offset);
      for (const { key: from, weight } of blend.shares) {
        model.read(state, { ...column, key: from + suffix }, old, first);
        for (let i = 0; i < into.length; i++) into[i] += weight * old[i];
      }
    } else {
      model.read(state, column, into, first);
      if (reflects && mirrorSign({ entity, key: name }) < 0) negate(into);
    }
  };
  const result: HandedModel = {
    ...model,
    mesh: { ...model.mesh, coordinates, elements, ...(beamVectors && { beamVectors }) },
    warnings: [...model.warnings, ...warningsAbout(model, transform, coordinates)],
    mirrored: reflects !== Boolean((model as HandedModel).mirrored),
    read,
  };
  return result;
}
