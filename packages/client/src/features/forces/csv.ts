import { formatTransform, type Manifest, type Resultant, textCell } from '@crumple/analysis';
import type { Picture } from '../../engine/protocol.ts';
import type { ForceReport } from './report.ts';

/** A row for each part, and then the total. Each row says which plane it is for, and what the sum lacks. */
export function forcesCsv({ parts }: Manifest, { moment, time, view }: Picture, report: ForceReport): string {
  const { cut, axes, about, total, warnings } = report;
  const triple = (name: string): string[] => [...'xyz'].map((axis) => name + axis);
  const header = [
    'state',
    'time',
    'part',
    'title',
    'area',
    ...['c', 'f', 'm', 'about_', 'origin_', 'normal_', 'x_axis_'].flatMap(triple),
    'axes',
    'space',
    'transform',
    'warnings',
  ];
  const rowOf = (
    part: string,
    title: string,
    { area, centroid, force, moment: torque }: Resultant,
    notes = '',
  ): unknown[] => {
    const numbers = [area, ...centroid, ...force, ...torque, ...about, ...cut.origin, ...cut.normal, ...cut.axes[0]];
    return [
      moment.at === null ? moment.state : '',
      time,
      part,
      textCell(title),
      ...numbers.map((value) => (Number.isNaN(value) ? '' : value)),
      axes,
      cut.space,
      textCell(formatTransform(view.transform)),
      textCell(notes),
    ];
  };
  const titles = new Map(parts.map(({ id, title }) => [id, title]));
  const rows = report.parts.map((each) => rowOf(String(each.part), titles.get(each.part) ?? '', each));
  return [header, ...rows, rowOf('total', '', total, warnings.join(' '))].map((row) => `${row}\r\n`).join('');
}
