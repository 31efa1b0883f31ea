/** A view in the fragment of a URL: its version, a dot, and its settings as deflated JSON in base64url. */
import { MAX_LINK_CHARACTERS } from '@crumple/analysis';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { DEFAULT_VIEW, readView, type View, withoutDefaults } from './schema.ts';

export const VERSION = 1;
export { MAX_LINK_CHARACTERS };

const MAX_VIEW_BYTES = 4_000_000;
export const LARGE_VIEW_BYTES = 50_000;

export function base64url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const jsonOf = (view: View): Uint8Array => strToU8(JSON.stringify(withoutDefaults(view)));

/** The highest level would hold up the page over a large view, for little gain. */
const encoded = (json: Uint8Array): string =>
  `${VERSION}.${base64url(deflateSync(json, { level: json.length < LARGE_VIEW_BYTES ? 9 : 1 }))}`;

export const encodeView = (view: View): string => encoded(jsonOf(view));

function unpack(packed: string): unknown {
  const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  // What does not fit is cut off, and is then no longer JSON.
  return JSON.parse(strFromU8(inflateSync(bytes, { out: new Uint8Array(MAX_VIEW_BYTES) })));
}

/** Always gives a view. `problem` says how it differs from what the link asked for. */
export function decodeView(text: string | null): { view: View; problem?: string } {
  if (!text) return { view: DEFAULT_VIEW };
  const instead = (cause: string): { view: View; problem: string } => ({
    view: DEFAULT_VIEW,
    problem: `The view in this link ${cause}, so the run is shown in its default view.`,
  });
  if (text.length > MAX_LINK_CHARACTERS)
    return instead(`is longer than ${MAX_LINK_CHARACTERS.toLocaleString('en')} characters`);
  const [, version, packed] = /^(\d+)\.(.*)$/s.exec(text) ?? [];
  if (Number(version) > VERSION) return instead('was made by a newer Crumple');
  let stored: unknown;
  try {
    stored = unpack(packed);
  } catch {
    return instead('is damaged or was cut short');
  }
  if (typeof stored !== 'object' || stored === null || Array.isArray(stored)) return instead('is damaged');
  const { view, rejected } = readView(stored as Record<string, unknown>);
  if (rejected.length === 0) return { view };
  const names = rejected.slice(0, 5).map((name) => name.slice(0, 40));
  return { view, problem: `Some settings in this link are not valid and were left out: ${names.join(', ')}.` };
}

/** Slashes are left as they are, so that a path can be read and typed. */
export function linkTo(run: string, view?: View): string {
  const path = encodeURIComponent(run).replaceAll('%2F', '/');
  return `#run=${path}${view ? `&view=${encodeView(view)}` : ''}`;
}

/** Undefined for a view that `decodeView` would refuse. */
export function encodeIfItFits(view: View): string | undefined {
  const json = jsonOf(view);
  const text = json.length <= MAX_VIEW_BYTES ? encoded(json) : undefined;
  return text && text.length <= MAX_LINK_CHARACTERS ? text : undefined;
}

export function linkIfItFits(run: string, view: View): string | undefined {
  const text = encodeIfItFits(view);
  return text && `${linkTo(run)}&view=${text}`;
}
