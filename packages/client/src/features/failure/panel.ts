import { ALIVE } from '@crumple/dbformat';
import { html, nothing, type TemplateResult } from 'lit';
import { button, row, section, segments, toggle } from '../../ui/controls.ts';
import { numberField } from '../../ui/fields.ts';
import type { Session } from '../../viewer/session.ts';
import { showTable } from '../tables/commands.ts';
import { NODE_REACH, VALUE_LIMIT } from './view.ts';

export function failurePanel(session: Session): TemplateResult | typeof nothing {
  const { fields, times } = session.manifest;
  if (times.length === 0) return nothing;
  const { drawDeleted, stayDeleted, clampNodes, nodeReach, clampValues, valueLimit, clampToZero } =
    session.view.failure;
  const set = session.setter('failure');
  const deletion = [
    toggle('Draw deleted elements', drawDeleted, set('drawDeleted')),
    drawDeleted ? nothing : toggle('Once deleted, always deleted', stayDeleted, set('stayDeleted')),
    button('List the deleted elements', () => showTable(session, 'deleted')),
  ];
  const rogues = [
    row('Beyond ±', numberField('Largest stored value', valueLimit, set('valueLimit'), VALUE_LIMIT)),
    row(
      'Become',
      segments(
        'What rogue values become',
        clampToZero,
        [
          [false, 'The limit'],
          [true, 'Zero'],
        ],
        set('clampToZero'),
      ),
    ),
  ];
  return section(
    'Deleted and rogue',
    [
      fields.some(({ key }) => key === ALIVE) ? deletion : nothing,
      toggle('Clamp shooting nodes', clampNodes, set('clampNodes')),
      clampNodes
        ? row(
            'Beyond',
            numberField('Farthest a node may go', nodeReach, set('nodeReach'), NODE_REACH),
            html`<span class="muted">× model</span>`,
          )
        : nothing,
      toggle('Clamp rogue values', clampValues, set('clampValues')),
      clampValues ? rogues : nothing,
    ],
    drawDeleted || stayDeleted || clampValues,
  );
}
