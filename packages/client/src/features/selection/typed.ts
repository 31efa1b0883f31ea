/** Selections as people type them. */
import { EVERY_LABEL, type Items, parseNumber, parseNumberList, rangesOf } from '@crumple/analysis';
import { ELEMENT_KINDS } from '@crumple/dbformat';
import type { Level } from './area.ts';

/** `all`, or such as `1,5-9`, `10:200` or `10 to 200`. It throws for anything else. */
export function itemsTyped(text: string, level: Level): Items {
  const list = text.replace(/\s*(:|\bto\b)\s*/gi, '-').replace(/^\s*(all|\*)\s*$/i, 'first-last');
  const ranges = rangesOf(parseNumberList(list, 'labels', { first: EVERY_LABEL.from, last: EVERY_LABEL.to }));
  return Object.fromEntries((level === 'element' ? ELEMENT_KINDS : [level]).map((kind) => [kind, ranges]));
}

/** `>5`, `<5`, or two limits with a blank or `to` between them. */
export function limitsTyped(text: string): [min: number, max: number] | undefined {
  const [, sign, rest] = /^\s*([<>≤≥]?)=?(.*)$/s.exec(text) ?? [];
  const words = rest.split(/\s+to\s+|,?\s+|;/i).filter(Boolean);
  const [first, second] = words.map(parseNumber);
  if (first === undefined || words.length !== (sign ? 1 : 2)) return undefined;
  if (sign) return '>≥'.includes(sign) ? [first, Infinity] : [-Infinity, first];
  return second !== undefined && first <= second ? [first, second] : undefined;
}
