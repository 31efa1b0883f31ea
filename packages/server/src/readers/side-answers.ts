/** What a reader says of a run's histories and of its deck. */

import {
  findVariable,
  type HistoryRow,
  type HistoryTree,
  type HistoryValues,
  rangesOfLabels,
  selectRows,
  treeOf,
} from '@crumple/analysis';
import {
  type DeckSummary,
  type Histories,
  Lookup,
  labelsInSet,
  type SetKind,
  summariseDeck,
  timingWarnings,
} from '@crumple/dbformat';
import { readVariable } from '../queries/variable.ts';
import { NotFoundError } from '../runs/served-run.ts';
import type { OpenRun } from './open-run.ts';

const SLICE_MILLISECONDS = 100;
export const MAX_HISTORY_VALUES = 2_000_000;

const indexing = new WeakSet<Histories>();

function slice(histories: Histories): number {
  const end = performance.now() + SLICE_MILLISECONDS;
  return histories.advance(() => performance.now() > end);
}

/** Between the slices, the reader answers other calls. */
function indexInBackground(histories: Histories): void {
  indexing.add(histories);
  setTimeout(() => {
    indexing.delete(histories);
    try {
      if (slice(histories) < 1) indexInBackground(histories);
    } catch {
      // The next call for these histories meets the same fault, and reports it.
    }
  }, 1).unref();
}

export function historyTree({ histories, model }: OpenRun): HistoryTree {
  const progress = slice(histories);
  if (progress < 1) {
    if (!indexing.has(histories)) indexInBackground(histories);
    return { progress, branches: [], balance: [], warnings: [] };
  }
  const tree = treeOf(histories);
  return { ...tree, warnings: [...tree.warnings, ...timingWarnings(model, histories)] };
}

export function historyRows({ histories, manifest }: OpenRun, path: string): HistoryRow[] {
  histories.advance();
  const { branch, variable } = findVariable(histories, path, manifest.path);
  return selectRows(branch, variable, undefined, manifest.path);
}

export const historyValues = ({ histories, manifest }: OpenRun, path: string, ids?: readonly string[]): HistoryValues =>
  readVariable(histories, { path, ids }, MAX_HISTORY_VALUES, manifest.path);

function lookupOf({ deck, model, manifest }: OpenRun): Lookup {
  if (!deck) throw new NotFoundError(`${manifest.path} has no keyword deck.`);
  return new Lookup(deck.deck, model.mesh);
}

export const deckSummary = (run: OpenRun): DeckSummary => summariseDeck(lookupOf(run));

/** As ranges of labels. */
export function deckSet(run: OpenRun, kind: SetKind, id: number): string {
  const labels = labelsInSet(lookupOf(run), kind, id);
  if (!labels)
    throw new NotFoundError(`The deck of ${run.manifest.path} has no ${kind} set ${id}, or lacks a set that it adds.`);
  return rangesOfLabels(labels);
}
