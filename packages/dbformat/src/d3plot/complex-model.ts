/** A d3ssd whose two parts were found, as a model with complex results. */
import { ALIVE, type Column, type Field, IMAGINARY, type Model } from '../model.ts';
import { isProportional } from '../proportional.ts';
import { angularFrequency, type Notation } from './phases.ts';

/** Of the words that are not in proportion to the load, only those that describe the mesh mean anything in two parts. */
const isStill = ({ entity, key }: Field): boolean =>
  key === ALIVE || key === 'thk' || (entity === 'node' && /^[bc][xyz]$/.test(key));

/** `first` and `second` read the stored words of the two parts. All but the results is taken from `own`. */
export function complexModel(own: Model, [first, second]: readonly Model[], notation: Notation): Model {
  const readPart = (state: number, column: Column, isImaginary: boolean, into: Float64Array, start: number): void => {
    // Coordinates in single precision round a small vibration away, and the velocity has it whole.
    if (column.entity === 'node' && column.key[0] === 'd') {
      readPart(state, { ...column, key: `v${column.key[1]}` }, !isImaginary, into, start);
      const factor = (isImaginary ? -1 : 1) / (angularFrequency(own.times[state - 1]) || Number.NaN);
      for (let i = 0; i < into.length; i++) into[i] = into[i] * factor + 0;
      return;
    }
    const [others, part] = [new Float64Array(into.length), isImaginary ? notation.imaginary : notation.real];
    first.read(state, column, into, start);
    second.read(state, column, others, start);
    for (let i = 0; i < into.length; i++) into[i] = part(into[i], others[i]);
  };
  const described = (field: Field): Field =>
    field.entity === 'node' && /^[cd]/.test(field.key) ? { ...field, assumption: 'worked out from velocities' } : field;
  const complex = own.fields.filter(isProportional).map(described);
  const hasParts = new Set(complex.map(({ entity, key }) => `${entity}/${key}`));
  return {
    ...own,
    isLinear: true,
    cases: own.times.map((time) => ({ name: `Frequency ${Number(time.toPrecision(6))}`, kind: 'frequency' })),
    fields: [
      ...own.fields.filter(isStill).map(described),
      ...complex,
      ...complex.map((field) => ({ ...field, key: field.key + IMAGINARY })),
    ],
    read(state: number, column: Column, into: Float64Array, start = 0): void {
      const isImaginary = column.key.endsWith(IMAGINARY);
      const stored = { ...column, key: isImaginary ? column.key.slice(0, -IMAGINARY.length) : column.key };
      if (state === 0) {
        first.read(0, stored, into, start);
      } else if (stored.entity === 'node' && /^c[xyz]$/.test(stored.key)) {
        readPart(state, { ...stored, key: `d${stored.key[1]}` }, false, into, start);
        const axis = 'xyz'.indexOf(stored.key[1]);
        for (let i = 0; i < into.length; i++) into[i] = (into[i] || 0) + own.mesh.coordinates[3 * (start + i) + axis];
      } else if (hasParts.has(`${stored.entity}/${stored.key}`)) {
        readPart(state, stored, isImaginary, into, start);
      } else {
        first.read(state, column, into, start);
      }
    },
  };
}
