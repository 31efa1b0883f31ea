import { withDerivedFields, withRecipes } from '@crumple/analysis';
import {
  annexed,
  Binout,
  type Histories,
  interfaceAnnex,
  type Member,
  type Mesh,
  type Model,
  mergedHistories,
  meshlessModel,
  openD3plot,
  openD3thdt,
  openOp2,
  recognise,
  withDeck,
} from '@crumple/dbformat';
import { LRUCache } from 'lru-cache';
import { type DiskFile, FileChangedError, type OpenSource } from '../files/disk-file.ts';
import { type DeckChoice, type OpenDeck, openDeck } from './decks.ts';
import { type Family, holdsHistories, isOp2 } from './folder.ts';
import { Lineage } from './generation.ts';
import { NO_RECIPES, type Recipes } from './recipes.ts';
import type { Sides } from './sides.ts';
import { withStored } from './supplied.ts';

/** A family, and what goes with it. */
export interface RunFiles {
  readonly family: Family;
  readonly sides: Sides;
  readonly deck: DeckChoice;
  /** Its stored components. */
  readonly supplied?: readonly DiskFile[];
  readonly recipes?: Recipes;
}

export interface Opened {
  readonly model: Model;
  readonly histories: Histories;
  readonly deck: OpenDeck | undefined;
  /** Names the results, for a component that is worked out from them. */
  stamp(): string;
}

/** The binout of a running job is indexed on from where it had got to. */
const indexed = new LRUCache<string, Binout>({ max: 4 });

export function membersOf(family: Family, openSource: OpenSource): Member[] {
  return family.members.map(({ number, file }) => ({ number, source: openSource(file) }));
}

/** A side file that cannot be read is only a warning. */
function attempt<T>(warnings: string[], open: () => T): T | undefined {
  try {
    return open();
  } catch (error) {
    if (error instanceof FileChangedError) throw error;
    warnings.push((error as Error).message);
    return undefined;
  }
}

function openBinout(files: readonly DiskFile[], openSource: OpenSource, warnings: string[]): Binout {
  const sources = files.flatMap((file) => {
    const source = openSource(file);
    const recognition = attempt(warnings, () => recognise(source));
    if (recognition?.readable && recognition.kind === 'binout') return source;
    if (recognition)
      warnings.push(`${file.name} is ${file.size === 0 ? 'empty' : 'not a binout, or is damaged'}, so it is left out.`);
    return [];
  });
  const key = files.map(({ path, inode }) => `${inode} ${path}`).join();
  const known = indexed.get(key);
  const binout = known?.resume(sources) ? known : new Binout(sources);
  indexed.set(key, binout);
  // The first steps say what there is.
  binout.advance(() => true);
  return binout;
}

/** `warnings` gets those about files that are left out. */
export function openHistories({ binouts, d3thdt }: Sides, openSource: OpenSource, warnings: string[]): Histories {
  const recognition = d3thdt?.recognition;
  const all = [
    binouts.length > 0 && attempt(warnings, () => openBinout(binouts, openSource, warnings)),
    d3thdt &&
      recognition &&
      'header' in recognition &&
      attempt(warnings, () => openD3thdt(membersOf(d3thdt, openSource), recognition.header)),
  ];
  return mergedHistories(all.flatMap((each) => each || []));
}

export function titleOfHistories({ branches }: Histories): string {
  return branches.map((branch) => branch.texts('title')[0]).find(Boolean) ?? '';
}

export function openRunFiles(
  { family, sides, deck: choice, supplied = [], recipes = NO_RECIPES }: RunFiles,
  openSource: OpenSource,
  knownMesh?: Mesh,
): Opened {
  const { recognition, members, folder } = family;
  const warnings = [...family.warnings, ...sides.warnings, ...recipes.warnings];
  const histories = openHistories(sides, openSource, warnings);
  let model =
    recognition.readable && holdsHistories(family)
      ? meshlessModel(members[0].file.name, recognition.kind, titleOfHistories(histories))
      : isOp2(family)
        ? openOp2(openSource(members[0].file))
        : openD3plot(
            membersOf(family, openSource),
            knownMesh,
            sides.partners.map((each) => membersOf(each, openSource)),
          );
  for (const { group, family: forces } of sides.interfaces) {
    const annex = attempt(warnings, () => interfaceAnnex(model, openD3plot(membersOf(forces, openSource)), group));
    model = annexed(model, annex);
  }
  const deck = attempt(warnings, () => {
    const found =
      holdsHistories(family) || isOp2(family)
        ? undefined
        : openDeck(folder, sides, choice, model.provenance.title, openSource);
    if (found) model = withDeck(model, found.deck, histories);
    return found;
  });
  // A mode's amplitude is arbitrary, so its displaced shape is no shape to measure.
  const whole = withDerivedFields({
    ...model,
    ...(model.provenance.axis === 'mode' && { isLinear: true }),
    warnings: [...model.warnings, ...warnings],
  });
  let known: Lineage | undefined;
  const lineage = (): Lineage => {
    known ??= new Lineage(family, whole, openSource, { mesh: {} });
    return known;
  };
  return {
    model: withRecipes(withStored(whole, supplied, openSource, lineage), recipes.list),
    histories,
    deck,
    stamp: () => lineage().generation,
  };
}

/** For a state, the files of the family that its values depend on: its own and those of the mesh. */
export function filesByState(family: Family, model: Model): (state: number) => DiskFile[] {
  const files = new Map(family.members.map(({ file }) => [file.name, file]));
  return (state) => [...model.filesOf(0), ...model.filesOf(state)].flatMap((name) => files.get(name) ?? []);
}
