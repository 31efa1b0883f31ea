import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { cacheFolder } from '../packages/server/src/files/user-folders.ts';
import { type Figures, onLoopback, overSlowLink, PLAN, scriptBytes, warm, withDrawing } from './jobs.ts';
import { benchmarkRun, MODELS, STATES } from './models.ts';
import { asNeighbour } from './neighbour.ts';
import { type Result, report } from './report.ts';

const LARGEST = 'mixed-10m';
const PEERED = ['shells', 'solids'];

function runPeer(root: string): Figures {
  const python = process.env.CRUMPLE_PYTHON ?? '/usr/bin/python3';
  try {
    return JSON.parse(execFileSync(python, ['bench/peer.py', root, JSON.stringify(PLAN)], { encoding: 'utf8' }));
  } catch {
    console.error(
      `VTK did not run in ${python}, so there are no ratios. On Debian, install python3-vtk9 and python3-numpy.`,
    );
    return {};
  }
}

/** `words` are the models to run, and `quick` to leave out the peer, the slow link and drawing. `neighbour` is a benchmark apart. */
export async function benchmark(browser: readonly string[], words: readonly string[]): Promise<string> {
  const unknown = words.find((word) => !['quick', 'neighbour'].includes(word) && !Object.hasOwn(MODELS, word));
  if (unknown)
    throw new Error(`"${unknown}" is not a model; use neighbour, quick, or any of ${Object.keys(MODELS).join(', ')}.`);
  const named = Object.keys(MODELS).filter((name) => words.includes(name));
  const folder = process.env.CRUMPLE_BENCH ?? join(cacheFolder(), 'bench');
  if (words.includes('neighbour')) return asNeighbour(folder);
  const setting = { folder, browser };
  const results = new Map<string, Result>();
  for (const name of named.length > 0 ? named : Object.keys(MODELS)) {
    const root = join(folder, await benchmarkRun(folder, name));
    console.error(`Measuring "${name}"`);
    const all = Array.from({ length: STATES }, (_, index) => index + 1);
    // The largest does not fit in the page cache whole.
    warm(folder, name, name === LARGEST ? [PLAN.first, ...PLAN.next] : all);
    const { figures, profiles } = await onLoopback(setting, name, name === LARGEST);
    const isFull = PEERED.includes(name) && !words.includes('quick');
    const more = isFull && { ...(await overSlowLink(setting, name)), ...(await withDrawing(setting, name)) };
    results.set(name, { figures: { ...figures, ...more }, profiles, peer: isFull ? runPeer(root) : {} });
  }
  return report(results, scriptBytes());
}
