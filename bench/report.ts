/** The figures as Markdown tables. */
import type { Figures, Outcome } from './jobs.ts';

export interface Result extends Outcome {
  readonly peer: Figures;
}

const digits = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 });
export const ms = (value: number): string => `${digits(value)} ms`;
export const megabytes = (value: number): string => `${digits(value / 1e6)} MB`;

type Cell = (figures: Figures, peer: Figures) => string;

const against =
  (name: string): Cell =>
  (own, peer) => {
    const ratio = peer[name] / own[name];
    const verdict = ratio >= 1 ? `${digits(ratio)}× faster` : `${digits(1 / ratio)}× slower`;
    return peer[name] ? `${ms(own[name])} against ${ms(peer[name])}: ${verdict}` : ms(own[name]);
  };
const agreement =
  (name: string): Cell =>
  (own, peer) =>
    Math.abs(own[name] / peer[name] - 1).toExponential(0);

const ROWS: readonly (readonly [string, Cell])[] = [
  ['Open, to the first contoured skin', against('open')],
  ['Next state, not cached', against('next')],
  ['Step to a cached state', (own) => ms(own.cachedStep)],
  ['Bytes for that, and new levels, colours and camera', (own) => digits(own.cachedBytes)],
  ['Hide a part', (own) => `${ms(own.hide)}, of which ${ms(own.hideRebuilding)} on the mesh`],
  ['First cut', against('firstCut')],
  ['Move the cut', against('cut')],
  ['Change an iso level', against('iso')],
  ['History of 100 elements', against('history')],
  ['Range over all states', against('scan')],
  ["Server's peak private memory, after 6 states", (own) => megabytes(own.earlyMemory)],
  [
    'The same, at the end',
    (own, peer) => megabytes(own.memory) + (peer.memory ? ` against ${megabytes(peer.memory)}` : ''),
  ],
  ['Graphics memory', (own) => megabytes(own.graphics)],
  ['Slow link: open', against('slowOpen')],
  ['Slow link: a frame of play', against('slowFrame')],
  [
    'Slow link: its bytes',
    (own) => `${megabytes(own.frameBytes)}, ${digits((100 * own.frameBytes) / own.stateBytes)}% of the state`,
  ],
  ['Slow link: an exact state', against('slowExact')],
  ['Slow link: the same from stored columns', against('slowStored')],
  ['Longest task of the page', (own) => (own.longestTask === 0 ? 'under 50 ms' : ms(own.longestTask))],
  ['Rasterising a turn', against('drawn')],
  ['The same, simplified', against('simplified')],
  ['Highest stress, relative to VTK', agreement('highest')],
  ['Area of the cut, relative to VTK', agreement('cutArea')],
];

export const table = (rows: readonly (readonly string[])[]): string =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function profileOf(profile: Readonly<Record<string, number>>): string {
  const longest = Object.entries(profile).sort(([, a], [, b]) => b - a);
  return longest.flatMap(([name, time]) => (time >= longest[0][1] / 40 ? `${name} ${digits(time)}` : [])).join(', ');
}

export function report(results: ReadonlyMap<string, Result>, scriptBytes: number): string {
  const cellOf = (cell: Cell, { figures, peer }: Result): string => {
    // A job that was not done leaves its figure out.
    const known = (own: Figures): Figures => new Proxy(own, { get: (_, name: string) => own[name] ?? Number.NaN });
    const text = cell(known(figures), known(peer));
    return text.includes('NaN') ? '' : text;
  };
  const all = [...results.values()];
  const [small, large] = [results.get('mixed')?.figures, results.get('mixed-10m')?.figures];
  const growth =
    small && large
      ? ['open', 'next', 'firstCut', 'cut', 'iso'].map((job) => `${job} ${digits(large[job] / small[job])}×`)
      : [];
  const profiles = [...results].flatMap(([name, { profiles: jobs }]) =>
    Object.entries(jobs).map(([job, profile]) => [name, job, profileOf(profile)]),
  );
  return [
    table([
      ['Job', ...results.keys()],
      ...ROWS.map(([name, cell]) => [name, ...all.map((result) => cellOf(cell, result))]),
    ]),
    `Script, compressed: ${digits(scriptBytes / 1000)} kB.`,
    ...(growth.length > 0 ? [`Ten million elements against one million: ${growth.join(', ')}.`] : []),
    table([['Model', 'Job', 'Phases and kernels, in ms'], ...profiles]),
  ].join('\n\n');
}
