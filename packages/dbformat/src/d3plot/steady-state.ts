/** A d3ssd as a model: complex where both parts of its results are found, and otherwise with a warning of what it lacks. */
import { InputError, type Model } from '../model.ts';
import { complexModel } from './complex-model.ts';
import type { Member } from './family.ts';
import { holdsAmplitudes, type Phases, partsBetween, provenPhases } from './phases.ts';
import type { StateLocation } from './state-index.ts';
import { type Survey, surveyD3plot } from './survey.ts';

const UNCONFIRMED = 'No solver output has confirmed this reading, so check a first stress against another tool';

function phasesWith({ states, layout, control }: Survey, partners: readonly (readonly Member[])[]): Phases | undefined {
  const candidates = partners.flatMap((family) => {
    try {
      const other = surveyD3plot(family);
      return JSON.stringify(other.layout) === JSON.stringify(layout) ? partsBetween(states, other.states) : [];
    } catch (error) {
      // It has its own page to say what is wrong with it.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  candidates.sort((a, b) => b.first.length - a.first.length);
  return provenPhases(candidates, layout, control.NUMNP);
}

function lackOf({ states, layout, control }: Survey): string {
  const hasRepeats = states.some(({ time }, at) => time === states[at - 1]?.time);
  const verdict = holdsAmplitudes(states, layout, control.NUMNP);
  if (verdict ?? !hasRepeats)
    return `${verdict ? 'holds' : 'is taken to be of BINARY=1, which holds'} amplitudes without their phase, so a component that combines several, such as von Mises stress, may be wrong`;
  const cause =
    control.IV === 0 || control.IA === 0
      ? 'without both velocities and accelerations, its two parts cannot be matched'
      : 'they may be a real or an imaginary part that no d3ssd in its folder matches, or phases in an unknown layout';
  return `does not hold plain amplitudes, and its words are shown as they are: ${cause}`;
}

/** `open` gives the model that reads its states from these places. */
export function steadyStateModel(
  survey: Survey,
  partners: readonly (readonly Member[])[],
  open: (states: readonly StateLocation[]) => Model,
): Model {
  const phases = survey.phases ?? phasesWith(survey, partners);
  const own = open(survey.states.slice(0, phases?.first.length));
  const warned = (model: Model, doubt: string): Model => ({
    ...model,
    warnings: [...model.warnings, `${survey.root.words.source.name} ${doubt}.`],
  });
  if (!phases) return warned(own, lackOf(survey));
  const parts = [open(phases.first), open(phases.second)];
  const model = complexModel(own, parts, phases.notation);
  const names = phases.notation.isPolar ? ['amplitudes', 'phases'] : ['real parts', 'imaginary parts'];
  if (!survey.phases) {
    const [first, second] = parts.map((part) => part.filesOf(1)[0].replace(/\d+$/, ''));
    const [shown, all] = [own.times.length, survey.states.length];
    const limit = shown < all ? `, which share only the first ${shown} of its ${all} frequencies` : '';
    return warned(
      model,
      `is half of a pair, with ${names[0]} in ${first} and ${names[1]} in ${second}${limit}. ${UNCONFIRMED}`,
    );
  }
  const filesOf = (state: number): string[] => [...new Set(parts.flatMap((part) => part.filesOf(state)))];
  return warned(
    { ...model, filesOf, endOf: parts[1].endOf },
    `has ${names.join(' and ')} for ${own.times.length === 1 ? '1 frequency' : `${own.times.length} frequencies`}, in a layout that was worked out from its motion. ${UNCONFIRMED}`,
  );
}
