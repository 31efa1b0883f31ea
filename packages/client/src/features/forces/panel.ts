import type { Resultant } from '@crumple/analysis';
import { html, nothing, type TemplateResult } from 'lit';
import { Activity, Download } from 'lucide';
import type { Picture } from '../../engine/protocol.ts';
import { button, hint, namesOf, row, section, segments, toggle } from '../../ui/controls.ts';
import { download } from '../../ui/files.ts';
import { formatNumber } from '../../ui/numbers.ts';
import type { Session } from '../../viewer/session.ts';
import { graphSection } from '../graphs/menu.ts';
import { isComplex } from '../modal/phase.ts';
import { partName } from '../parts/commands.ts';
import { currentPlane } from '../section/commands.ts';
import { areaText, unitIn } from '../units/shown.ts';
import { forcesCsv } from './csv.ts';
import type { ForceReport } from './report.ts';
import { FORCE_AXES } from './view.ts';

const LISTED_PARTS = 30;

const triple = (vector: readonly number[]): string =>
  `(${vector.map((value) => formatNumber(Math.abs(value) < 1e-9 * Math.hypot(...vector) ? 0 : value, 4)).join(', ')})`;

function table({ force, moment, area }: Resultant, hasHeading: boolean): TemplateResult {
  // A term that is only the rounding of the others would look like a result.
  const cells = (vector: readonly number[], scale: number): TemplateResult[] =>
    vector.map((value) => html`<td>${formatNumber(Math.abs(value) < 1e-9 * scale ? 0 : value, 4)}</td>`);
  const size = Math.hypot(...force);
  return html`<table class="figures forces ${hasHeading ? 'total' : ''}">
    ${hasHeading ? html`<tr><td></td><th>X</th><th>Y</th><th>Z</th></tr>` : nothing}
    <tr><th>Force</th>${cells(force, size)}</tr><tr><th>Moment</th>${cells(moment, Math.hypot(...moment) + size * Math.sqrt(area))}</tr>
  </table>`;
}

function exportForces(session: Session, picture: Picture, report: ForceReport): void {
  const when = picture.moment.at === null ? `state-${picture.moment.state}` : `time-${picture.time}`;
  download(`section-forces-${when}.csv`, forcesCsv(session.manifest, picture, report));
}

function reportRows(session: Session, picture: Picture, report: ForceReport): unknown[] {
  const { total, parts, about, warnings, cut, axes } = report;
  if (parts.length === 0) return [hint('The plane cuts no visible solid, shell or beam.')];
  const byLoad = parts.toSorted((a, b) => Math.hypot(...b.force) - Math.hypot(...a.force) || 0);
  const names = new Map(session.manifest.parts.map((part) => [part.id, partName(part)]));
  const inAxes = axes === 'global' ? 'global axes' : `the plane's axes: X is ${triple(cut.axes[0])}`;
  return [
    row('Area', areaText(session, total.area)),
    row('Centroid', triple(total.centroid)),
    warnings.map((warning) => html`<p class="hint warning">${warning}</p>`),
    hint(
      `What the side toward ${triple(cut.normal)} exerts, in ${inAxes}. Moments are about ${triple(about)}. The centroid is global.`,
    ),
    parts.length > 1
      ? byLoad
          .slice(0, LISTED_PARTS)
          .map(
            (each) =>
              html`<div class="part-forces"><strong>${names.get(each.part)}</strong>${table(each, false)}</div>`,
          )
      : nothing,
    parts.length > LISTED_PARTS ? hint(`The export has the other ${parts.length - LISTED_PARTS} parts too.`) : nothing,
    button('Export as CSV', () => exportForces(session, picture, report), Download),
  ];
}

export function forcesPanel(session: Session): unknown {
  if (!currentPlane(session)?.on || session.manifest.times.length === 0) return nothing;
  const { on, axes } = session.view.forces;
  const set = session.setter('forces');
  const picture = on ? session.picture.get() : undefined;
  return section('Section forces', [
    toggle('Sum the forces on this plane', on, set('on')),
    on ? row('Axes', segments('Axes of the forces', axes, namesOf(FORCE_AXES), set('axes'))) : nothing,
    picture?.forces ? reportRows(session, picture, picture.forces) : nothing,
    on ? button('Graph over time', () => graphSection(session), Activity) : nothing,
  ]);
}

/** The total stays in sight while the plane is dragged, and is in any screenshot. */
export function forcesOverlay(session: Session): unknown {
  const picture = session.picture.get();
  if (!picture?.forces) return nothing;
  const { cut, axes, parts, total, warnings } = picture.forces;
  const { state, ofValues } = picture.view.reference;
  const [force, moment] = [{ force: 1 }, { force: 1, length: 1 }].map((powers) => unitIn(session, powers));
  const blank =
    picture.moment.state === 0 ? 'has no forces in state 0' : parts.length === 0 ? 'cuts nothing' : undefined;
  const figures = html`<p>Plane ${cut.index + 1}, in ${axes === 'global' ? 'global axes' : 'its own axes: Z is its normal'}</p>
    ${table(total, true)}
    ${force ? html`<p class="muted">In ${force} and ${moment}</p>` : nothing}
    ${state !== null && ofValues ? html`<p class="muted">Not relative to state ${state}</p>` : nothing}
    ${isComplex(session) ? html`<p class="warning">At 0° of the cycle</p>` : nothing}
    ${warnings.length > 0 ? html`<p class="warning">Has warnings: see Section forces</p>` : nothing}`;
  return html`<div class="readout" role="group" aria-label="Section forces">${blank ? `Plane ${cut.index + 1} ${blank}` : figures}</div>`;
}
