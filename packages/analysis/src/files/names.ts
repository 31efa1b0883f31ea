/** D3PLOT's file of user-defined names. */
import { ITEM_KINDS, type ItemKind, type Items, itemsBy } from '../items/items.ts';
import { rangesOfLabels } from '../items/ranges.ts';
import { OtherTypes, TYPE_WORDS } from './item-types.ts';
import { quoted, type TextFile } from './text.ts';

export const MAX_NAME_LENGTH = 80;

export type UserName = readonly [kind: ItemKind, label: number, name: string];

export function readNames(file: TextFile): UserName[] {
  const [names, others] = [new Map<string, UserName>(), new OtherTypes(file)];
  let block: { type: string; kind: ItemKind | undefined } | undefined;
  for (const line of file.lines('$').filter(({ text }) => text !== '')) {
    const [, type, end] = /^(\w+)_USER_NAME_(START|END)[,;\s]*$/.exec(line.text.toUpperCase()) ?? [];
    if (end === 'START' && !block) block = { type, kind: others.kindOf(type, line) };
    else if (end === 'END' && block?.type === type) block = undefined;
    else if (!block || end)
      throw file.fault(
        `${block ? `${block.type}_USER_NAME_END` : 'a line such as NODE_USER_NAME_START'} must come before ${quoted(line.text)}`,
        line,
      );
    else {
      const [, word, name] = /^([^\s,;]*)\s*[,;]?\s*(.*)$/.exec(line.text) ?? [];
      const label = file.label(word, line);
      if (name === '' || name.length > MAX_NAME_LENGTH)
        throw file.fault(`a name has from 1 to ${MAX_NAME_LENGTH} characters`, line);
      if (block.kind) names.set(`${block.kind} ${label}`, [block.kind, label, name]);
    }
  }
  if (block) throw file.fault(`has no ${block.type}_USER_NAME_END, so it may have been cut short`);
  if (file.text.trim() === '') throw file.fault('is empty');
  others.tell();
  return [...names.values()];
}

export function writeNames(names: readonly UserName[]): string {
  return ITEM_KINDS.map((kind) => {
    const lines = names.flatMap(([own, label, name]) =>
      own === kind ? `${label}, ${name.replace(/\p{Cc}/gu, ' ')}\n` : [],
    );
    return lines.length > 0
      ? `${TYPE_WORDS[kind]}_USER_NAME_START\n${lines.join('')}${TYPE_WORDS[kind]}_USER_NAME_END\n`
      : '';
  }).join('');
}

export const itemsOfNames = (names: readonly UserName[]): Items =>
  itemsBy((kind) => rangesOfLabels(names.flatMap(([own, label]) => (own === kind ? label : []))));
