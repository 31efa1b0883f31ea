/** A real mode is animated by scaling its shape, and its values stay those of its full amplitude. A complex state has a shape for each phase. */
import { type Input, type Manifest, weightsAt } from '@crumple/analysis';
import { IMAGINARY, isComplexCase } from '@crumple/dbformat';
import type { Loaded } from '../../engine/data/moment.ts';
import type { Vector } from '../../view/fields.ts';
import type { Session } from '../../viewer/session.ts';

type Shown = Pick<Session, 'manifest' | 'view'>;

const caseOf = ({ manifest, view }: Shown): NonNullable<Manifest['cases']>[number] | undefined =>
  manifest.cases?.[Math.max(1, view.time.state) - 1];

const isMode = (session: Shown): boolean =>
  session.manifest.cases ? /mode|buckling/i.test(caseOf(session)?.kind ?? '') : session.manifest.axis === 'mode';

export const isComplex = (session: Shown): boolean => isComplexCase(caseOf(session));

/** The response at a frequency, which can be played through its phase or on to the next frequency. */
export const maySwing = (session: Shown): boolean => isComplex(session) && !isMode(session);

/** Whether playing swings this state through its phase, and does not step to the next. */
export const isModal = (session: Shown): boolean => isMode(session) || (maySwing(session) && session.view.time.swing);

export function magnificationOf(session: Session): Vector {
  const { deform, time } = session.view;
  const share = isModal(session) && !isComplex(session) ? Number(Math.cos((time.phase * Math.PI) / 180).toFixed(6)) : 1;
  return share === 1 ? deform.magnify : (deform.magnify.map((factor) => factor * share + 0) as Vector);
}

export const imaginaryOf = (column: Input): Input => ({ ...column, key: column.key + IMAGINARY });

/** Gives displacements as they are drawn: at the phase, and zero for a node that has none. */
export function asDrawn(loaded: Loaded, phase: number): Loaded {
  const [[cosine, sine], known] = [weightsAt(phase), new Map<Float32Array, Float32Array>()];
  return (wanted) => {
    const real = loaded(wanted);
    if (!real || 'steps' in wanted || wanted.entity !== 'node' || !/^d[xyz]$/.test(wanted.key)) return real;
    const imaginary = phase === 0 ? undefined : loaded(imaginaryOf(wanted));
    if (!known.has(real))
      known.set(
        real,
        real.map((value, node) => cosine * value + sine * (imaginary?.[node] || 0) || 0),
      );
    return known.get(real);
  };
}
