/** The commands that keep something with a run, in the user's data folder. Every other command, and the page, then has it. */
import {
  type Closure,
  componentFromFiles,
  componentsOf,
  csvRow,
  definitionOfSupplied,
  describeCombination,
  faultOfRecipe,
  freeKey,
  type Instructions,
  MAX_RECIPES,
  parseNumber,
  parseNumberList,
  partsOfName,
  quoted,
  rangesOfLabels,
  readCombinations,
  readOneCurve,
  readParticipations,
  type Side,
  spectrumResponse,
} from '@crumple/analysis';
import { InputError, labelsOf, positionsOf } from '@crumple/dbformat';
import { textFileAt } from '../browser/view-file.ts';
import { libraryFolder } from '../files/user-folders.ts';
import { faultOfName } from '../library/item-file.ts';
import { Library } from '../library/library.ts';
import { selectItems } from '../queries/selection.ts';
import { kindOfRecipes, recipesOf } from '../runs/recipes.ts';
import { removeSupplied, storeSupplied, suppliedFolder } from '../runs/supplied.ts';
import { type CommandRun, openRunArgument, rootFileOf } from './open-run.ts';
import { print, tell } from './output.ts';

interface Naming {
  readonly name?: string;
  readonly overwrite?: boolean;
}

function numbersIn(text: string, option: string): number[] {
  const numbers = text
    .trim()
    .split(/[\s,;]+/)
    .map(parseNumber);
  if (numbers.includes(undefined)) throw new InputError(`--${option} takes numbers, and not ${quoted(text)}.`);
  return numbers as number[];
}

const taken = (name: string, { name: run }: CommandRun): InputError =>
  new InputError(`${run} has ${quoted(name)} already; give --overwrite to replace it.`);

/** None is kept unless all can be. */
async function keep(
  path: string,
  run: CommandRun,
  all: readonly (Instructions & { readonly name: string })[],
  overwrite = false,
): Promise<void> {
  const root = await rootFileOf(path);
  const { list } = await recipesOf(libraryFolder(), root);
  for (const recipe of all) {
    const fault = faultOfName(recipe.name) ?? faultOfRecipe(run.model, recipe);
    if (fault)
      throw new InputError(`${quoted(recipe.name)} cannot be made for ${run.name}: ${fault.replace(/\.$/, '')}.`);
    if (!overwrite && list.some(({ name }) => name === recipe.name)) throw taken(recipe.name, run);
  }
  if (new Set([...list, ...all].map(({ name }) => name)).size > MAX_RECIPES)
    throw new InputError(`A run has at most ${MAX_RECIPES} combinations, spectra and closures.`);
  for (const [at, { name, ...recipe }] of all.entries()) {
    const made = list.find((each) => each.name === name)?.made ?? Date.now() + at / 1000;
    await new Library(libraryFolder()).save(kindOfRecipes(root), name, { ...recipe, made }, 'replace');
  }
}

const printRows = (rows: readonly (string | number)[][]): Promise<void> =>
  print(
    rows
      .map((cells) => csvRow(cells))
      .join('')
      .replaceAll('\r', ''),
  );

async function printStates(path: string, names: readonly string[]): Promise<void> {
  const { cases = [] } = (await openRunArgument(path)).model;
  const rows = names.map((name) => [1 + cases.findLastIndex((each) => each.name === name), name]);
  await printRows([['state', 'name'], ...rows]);
}

export async function combine(path: string, file: string, { overwrite }: Naming): Promise<void> {
  const all = readCombinations(textFileAt(file));
  await keep(path, await openRunArgument(path), all, overwrite);
  await printStates(
    path,
    all.map(({ name }) => name),
  );
}

export interface SpectrumOptions extends Naming, Partial<Record<'x' | 'y' | 'z' | 'modes' | 'scale', string>> {
  readonly factors: string;
  readonly method: 'srss' | 'cqc';
  readonly damping: string;
}

export async function spectrum(path: string, options: SpectrumOptions): Promise<void> {
  const [run, { method, name = `Spectrum, ${method.toUpperCase()}` }] = [await openRunArgument(path), options];
  const { model } = run;
  if (options.scale === undefined && model.provenance.format !== 'op2')
    throw new InputError(
      `LS-DYNA may have scaled the mode shapes of ${run.name} to show them; give that factor with --scale, which is 1 if they have unit modal mass.`,
    );
  const files = [options.x, options.y, options.z];
  const last = model.times.length;
  const { response, notes } = spectrumResponse(
    { ...model, ...model.provenance },
    {
      method,
      curves: files.map((file) => (file === undefined ? undefined : readOneCurve(textFileAt(file)))),
      participations: readParticipations(textFileAt(options.factors)),
      modes:
        options.modes === undefined
          ? undefined
          : parseNumberList(options.modes, 'modes').flatMap(({ from, to }) =>
              Array.from({ length: Math.min(to, Math.max(from, last + 1)) - from + 1 }, (_, at) => from + at),
            ),
      damping: numbersIn(options.damping, 'damping'),
      scale: numbersIn(options.scale ?? '1', 'scale'),
      sources: [options.factors, ...files].filter(Boolean).join(', ').slice(0, 2000),
    },
  );
  await keep(path, run, [{ ...response, name }], options.overwrite);
  for (const note of notes) tell(`Warning: ${note}`);
  await printStates(path, [name]);
}

export interface ClosureOptions
  extends Naming,
    Partial<Record<'workpieceThickness' | 'dieThickness' | 'reach', string>> {
  readonly workpiece: string;
  readonly die: string;
}

export async function closure(path: string, options: ClosureOptions): Promise<void> {
  const [run, { name = 'Closure' }] = [await openRunArgument(path), options];
  const labels = labelsOf(run.model.mesh, 'part');
  const sizeOf = (text: string | undefined): number | null => {
    const size = text === undefined ? null : parseNumber(text);
    if (size === undefined || Number(size) < 0)
      throw new InputError(`${quoted(text ?? '')} is not a number from 0 up.`);
    return size;
  };
  const sideOf = (parts: string, thickness?: string): Side => ({
    items: { part: rangesOfLabels(Array.from(selectItems(parts, labels, 'part', run.name), (at) => labels[at])) },
    ...(/^x/i.test(thickness ?? '')
      ? { factor: sizeOf(thickness?.slice(1)) ?? 1, thickness: null }
      : { factor: 1, thickness: sizeOf(thickness) }),
  });
  const { list } = await recipesOf(libraryFolder(), await rootFileOf(path));
  const old = list.find((each) => each.name === name);
  const key = old?.kind === 'closure' ? old.key : freeKey(run.model.supplied ?? [], name, 'scalar');
  const recipe: Closure = {
    kind: 'closure',
    key,
    workpiece: sideOf(options.workpiece, options.workpieceThickness),
    die: sideOf(options.die, options.dieThickness),
    reach: sizeOf(options.reach),
  };
  await keep(path, run, [{ ...recipe, name }], options.overwrite);
  await print(`${key}\n`);
}

export async function importValues(
  path: string,
  files: readonly string[],
  options: Naming & { readonly state?: number },
): Promise<void> {
  const [run, root] = [await openRunArgument(path), await rootFileOf(path)];
  const [{ model }, name] = [run, options.name ?? (partsOfName(files[0]).stem || 'Values')];
  const { supplied = [], mesh, shellLayers } = model;
  const fault = faultOfName(name);
  if (fault) throw new InputError(fault);
  if (!options.overwrite && supplied.some((each) => each.name.toLowerCase() === name.toLowerCase()))
    throw taken(name, run);
  const positionsIn = (state: number): Float64Array => positionsOf(model, model.isLinear ? 0 : state);
  const to = {
    mesh,
    shellLayers,
    supplied,
    positionsIn,
    states: model.times.length,
    stamp: run.stamp(),
    state: options.state,
  };
  const made = await componentFromFiles(name, files.map(textFileAt), to);
  await storeSupplied(suppliedFolder(libraryFolder(), root), made.key, [made.bytes]);
  for (const note of made.notes) tell(`Note: ${note}`);
  await print(`${componentsOf(definitionOfSupplied(made))[0].key}\n`);
}

export async function stored(path: string, options: { readonly delete?: string }): Promise<void> {
  const [{ model, name: run }, root] = [await openRunArgument(path), await rootFileOf(path)];
  const { list } = await recipesOf(libraryFolder(), root);
  const components = [...(model.supplied ?? []), ...(model.outdated ?? [])].filter(
    ({ key }) => !list.some((each) => each.kind === 'closure' && each.key === key),
  );
  if (options.delete !== undefined) {
    const component = components.find(({ name }) => name === options.delete);
    if (list.some(({ name }) => name === options.delete))
      return new Library(libraryFolder()).remove(kindOfRecipes(root), options.delete);
    if (!component)
      throw new InputError(`${run} has nothing called ${quoted(options.delete)}; "crumple stored" lists what it has.`);
    return removeSupplied(suppliedFolder(libraryFolder(), root), component.key);
  }
  const detailOf = (recipe: Instructions): string =>
    recipe.kind === 'closure'
      ? recipe.key
      : recipe.kind === 'combination'
        ? describeCombination(recipe)
        : `${recipe.method.toUpperCase()} from ${recipe.sources}`;
  const rows = [
    ...list.map((recipe) => [recipe.name, recipe.kind, detailOf(recipe)]),
    ...components.map(({ name, key }) => [name, 'component', key]),
  ];
  await printRows([['name', 'kind', 'detail'], ...rows]);
  for (const warning of model.warnings) tell(`Warning: ${warning}`);
}
