import { capital } from '@crumple/dbformat';
import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { hint, row, section, slider, toggle } from '../../ui/controls.ts';
import { formatNumber } from '../../ui/numbers.ts';
import type { Session } from '../../viewer/session.ts';
import { showCase } from './commands.ts';
import { isComplex, isModal, maySwing } from './phase.ts';

const MOST_LISTED = 1000;

/** Without what they all start with. */
function entriesOf({ manifest: { times, cases, axis } }: Session): { state: number; name: string; detail: string }[] {
  const isOneSubcase = cases?.every(
    ({ subcase, kind }) => kind !== 'static' && [undefined, cases[0].subcase].includes(subcase),
  );
  const all = times.map((time, at) => {
    const { name = `Mode ${at + 1}`, subcase, kind = 'mode' } = cases?.[at] ?? {};
    const [, whose, what = ''] =
      (subcase !== undefined && kind !== 'static' && /^(Subcase \d+)(?: \(.*\))?, (.*?)(?:,? [^,]*)$/.exec(name)) || [];
    const short =
      what &&
      `${isOneSubcase ? '' : `${whose}, `}${what.replace(/^(time|frequency|load)$/, (word) => (word === 'load' ? 'load step' : word))}`;
    const hasValue = !['static', 'combination', 'spectrum'].includes(kind);
    return {
      state: at + 1,
      name: capital(short) || (kind === 'frequency' ? 'Frequency' : name),
      detail: hasValue ? formatNumber(time, 6) : '',
    };
  });
  return axis === 'mode' ? all.sort((a, b) => times[a.state - 1] - times[b.state - 1]) : all;
}

/** Scrolls the list alone, and not the inspector that it is in. */
function reveal(entry: Element | undefined): void {
  requestAnimationFrame(() => {
    const list = entry?.parentElement;
    if (!entry || !list) return;
    const [own, room] = [entry.getBoundingClientRect(), list.getBoundingClientRect()];
    list.scrollTop += Math.min(0, own.top - room.top) + Math.max(0, own.bottom - room.bottom);
  });
}

export function modesPanel(session: Session): unknown {
  const { axis, times, cases } = session.manifest;
  if ((cases ? !axis : axis !== 'mode') || times.length === 0) return nothing;
  const { state: shown, phase, swing } = session.view.time;
  const setPhase = (degrees: number): Promise<void> => {
    session.playing.set(0);
    return session.change({ time: { phase: degrees } });
  };
  const title = axis === 'mode' ? 'Modes' : axis === 'frequency' ? 'Frequencies' : 'Cases';
  const entries = entriesOf(session).slice(0, MOST_LISTED);
  return section(title, [
    html`<div class="listed" role="group" aria-label=${axis === 'mode' ? 'Modes by frequency' : title}>${entries.map(
      ({ state, name, detail }) =>
        html`<button type="button" class="entry" title=${cases?.[state - 1].name ?? nothing} aria-pressed=${state === shown} ${state === shown ? ref(reveal) : nothing} @click=${() => showCase(session, state)}><span>${name}</span><span class="muted">${detail}</span></button>`,
    )}</div>`,
    times.length > MOST_LISTED ? hint('The timeline has the rest.') : nothing,
    isModal(session) || isComplex(session)
      ? row(
          'Phase',
          slider('Phase', phase, { min: 0, max: 360, step: 5 }, setPhase),
          html`<span class="percent">${Math.round(phase)}°</span>`,
        )
      : nothing,
    maySwing(session) ? toggle('Play through the phase', swing, session.setter('time')('swing')) : nothing,
    isModal(session) && !maySwing(session)
      ? hint(
          `Play swings the shape through its phase.${isComplex(session) ? '' : ' Values are those of the full amplitude.'}`,
        )
      : nothing,
  ]);
}
