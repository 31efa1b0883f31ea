import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseTransform, transformed } from '@crumple/analysis';
import { DECK_KINDS, InputError, timingWarnings } from '@crumple/dbformat';
import { FileChangedError, isUnchangedOrLonger } from '../files/disk-file.ts';
import { positionedSources } from '../files/positioned.ts';
import { libraryFolder } from '../files/user-folders.ts';
import type { Source } from '../results/source.ts';
import { savedChoice } from '../runs/decks.ts';
import type { Family } from '../runs/folder.ts';
import { filesByState, openRunFiles } from '../runs/open-family.ts';
import { recipesOf } from '../runs/recipes.ts';
import { findFamily } from '../runs/run-argument.ts';
import { annexFiles, sidesOf } from '../runs/sides.ts';
import { suppliedFiles, suppliedFolder } from '../runs/supplied.ts';

export interface RunOptions {
  readonly transform?: string;
  /** A keyword file, or false for none. */
  readonly deck?: string | false;
}

export type CommandRun = Source;

/** The full path of its root file, by which the user's own things for it are kept. */
const rootOf = ({ folder, name }: Family): string => join(realpathSync(folder.path), name);

/** The same for a command's RUN. */
export async function rootFileOf(path: string): Promise<string> {
  const family = await findFamily(path);
  if (!family.recognition.readable) throw new InputError(family.recognition.reason);
  return rootOf(family);
}

/** A command reads by position, in its own process: a truncated file then gives an error and not a signal. `entity` is what it will read. */
export async function openRunArgument(path: string, options: RunOptions = {}, entity?: string): Promise<CommandRun> {
  const transform = parseTransform(options.transform ?? '');
  const family = await findFamily(path);
  const sides = await sidesOf(family);
  const root = rootOf(family);
  const saved = await savedChoice(libraryFolder(), root);
  const supplied = await suppliedFiles(suppliedFolder(libraryFolder(), root));
  const choice = options.deck === false ? null : options.deck === undefined ? saved : resolve(options.deck);
  const { histories, deck, stamp, ...opened } = openRunFiles(
    { family, sides, deck: choice, supplied, recipes: await recipesOf(libraryFolder(), root) },
    positionedSources(),
  );
  if (options.deck && !deck)
    throw new InputError(opened.model.warnings.at(-1) ?? `${path} has no mesh for a deck to describe.`);
  const isFromBinout = DECK_KINDS.some((kind) => kind === entity) && histories.advance() === 1;
  const timing = isFromBinout ? [...histories.warnings, ...timingWarnings(opened.model, histories, entity)] : [];
  const isUnchosen = !deck && choice === undefined && sides.decks.length > 1 && opened.model.times.length > 0;
  const unchosen = isUnchosen
    ? [`${sides.decks.length} keyword files lie beside ${path}, and none is plainly its deck; name one with --deck.`]
    : [];
  const model = transformed(
    { ...opened.model, warnings: [...opened.model.warnings, ...unchosen, ...timing] },
    transform,
  );
  const filesOf = filesByState(family, model);
  return {
    model,
    name: family.members[0].file.name,
    histories,
    deck: deck?.deck,
    stamp,
    checkUnchanged(state: number): void {
      const changed = [...filesOf(state), ...annexFiles(sides), ...(isFromBinout ? sides.binouts : [])].find(
        (file) => !isUnchangedOrLonger(file),
      );
      if (changed) throw new FileChangedError(changed.name);
    },
  };
}
