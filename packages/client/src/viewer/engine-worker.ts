import { type Remote, wrap } from 'comlink';
import type { WorkerApi } from '../engine/worker.ts';
import { type Preferences, readPreferences } from '../features/performance/preferences.ts';

export const PREFERENCES_KEY = 'crumple-preferences';

export interface EngineWorker {
  readonly worker: Worker;
  readonly api: Remote<WorkerApi>;
  /** Only if its script cannot be loaded. */
  readonly failed: Promise<unknown>;
  /** While it is still closing its last run. */
  readonly closing?: Promise<unknown>;
}

export const storedPreferences = (): Preferences => readPreferences(localStorage.getItem(PREFERENCES_KEY));

let spare: EngineWorker | undefined;

/** Starts a worker and its graphics device while the server is still opening the run. */
export function prepareWorker(): EngineWorker {
  if (spare) return spare;
  const worker = new Worker(new URL('../engine/worker.ts', import.meta.url), { type: 'module' });
  spare = {
    worker,
    api: wrap<WorkerApi>(worker),
    failed: new Promise((resolve) => worker.addEventListener('error', resolve)),
  };
  void spare.api.prepare(storedPreferences());
  return spare;
}

export function takeWorker(): EngineWorker {
  const taken = prepareWorker();
  spare = undefined;
  return taken;
}

/** The next run that this page opens need not compile its kernels again. */
export function keepWorker(used: EngineWorker): void {
  if (spare) used.worker.terminate();
  else spare = used;
}
