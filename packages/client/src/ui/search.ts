import type { Command } from '../viewer/feature.ts';

/** Whether every word that was typed occurs in the text, in any order and letter case. */
export function matchesAll(typed: string, text: string): boolean {
  const lower = text.toLowerCase();
  return typed
    .toLowerCase()
    .split(/\s+/)
    .every((word) => lower.includes(word));
}

/** One whose short name is just what was typed comes first. */
export function matching(commands: readonly Command[], typed: string): Command[] {
  const exactness = ({ name, detail }: Command): number =>
    Number([name.toLowerCase(), detail].includes(typed.toLowerCase()));
  return commands
    .filter(({ name, group, detail = '', words = '' }) => matchesAll(typed, `${name} ${group} ${detail} ${words}`))
    .sort((a, b) => exactness(b) - exactness(a));
}
