import { createHash, type Hash } from 'node:crypto';
import { posix } from 'node:path';
import {
  describeRun,
  formatTransform,
  layOutMeshSlab,
  layOutStateSlab,
  type Manifest,
  type Transform,
  transformed,
} from '@crumple/analysis';
import { DECK_KINDS, type Histories, type Mesh, type Model } from '@crumple/dbformat';
import { LRUCache } from 'lru-cache';
import {
  type DiskFile,
  FileChangedError,
  isUnchanged,
  isUnchangedOrLonger,
  type OpenSource,
} from '../files/disk-file.ts';
import type { DeckChoice, OpenDeck } from '../runs/decks.ts';
import { Lineage, revisionOf, SupersededError } from '../runs/generation.ts';
import { filesByState, openRunFiles, type RunFiles } from '../runs/open-family.ts';
import { annexFiles, historyFiles } from '../runs/sides.ts';

/** For each run. Every one holds a copy of the coordinates, and a reflection one of the connectivity too. */
const MAX_TRANSFORMS = 3;

const etagOf = (hash: Hash): string => `"${hash.digest('base64url').slice(0, 16)}"`;

const identitiesOf = (list: readonly DiskFile[] = []): string[] => list.map(({ identity }) => identity);

export const storedIn = ({ supplied, recipes }: Pick<RunFiles, 'supplied' | 'recipes'>): string =>
  JSON.stringify([identitiesOf(supplied), recipes]);

/** A run under one transform. */
export interface Placed {
  readonly model: Model;
  readonly manifest: Manifest;
}

/** A run as its files were at one moment. */
export class OpenRun {
  readonly model: Model;
  readonly manifest: Manifest;
  readonly histories: Histories;
  readonly deck: OpenDeck | undefined;
  readonly deckChoice: DeckChoice;
  /** Stands for its stored components and its recipes. */
  readonly stored: string;
  readonly stamp: () => string;
  /** Whether it has read from a file that had changed, and may have kept some of that. */
  isSpoilt = false;
  private readonly lineage: Lineage;
  private readonly read = new Set<DiskFile>();
  /** A job appends to these at its own pace. */
  private readonly growing: ReadonlySet<DiskFile>;
  private readonly filesOf: (state: number) => DiskFile[];
  private readonly placements = new LRUCache<string, Placed>({ max: MAX_TRANSFORMS });

  constructor(id: string, files: RunFiles, openSource: OpenSource, knownMesh?: Mesh) {
    const { family, sides } = files;
    const watched: OpenSource = (file) => {
      const source = openSource(file);
      const read = (offset: number, length: number): Uint8Array => {
        this.read.add(file);
        return source.read(offset, length);
      };
      return { ...source, read };
    };
    const opened = openRunFiles(files, watched, knownMesh);
    [this.model, this.histories, this.deck, this.deckChoice] = [
      opened.model,
      opened.histories,
      opened.deck,
      files.deck,
    ];
    [this.stamp, this.stored] = [opened.stamp, storedIn(files)];
    const recipes = files.recipes?.list.length ? { recipes: files.recipes.list } : {};
    this.growing = new Set([...historyFiles(sides), ...annexFiles(sides)]);
    this.filesOf = filesByState(family, this.model);
    const { mesh, entities, fields, shellLayers, times, supplied, outdated } = this.model;
    const layouts = { mesh: layOutMeshSlab(mesh), ...layOutStateSlab(this.model) };
    // With the layouts in it, a release that lays slabs out differently cannot meet a cached one.
    const takesHistories = fields.some(
      ({ entity, undeformed }) => !undeformed && DECK_KINDS.some((kind) => kind === entity),
    );
    const decked = {
      ...layouts,
      mesh: {
        ...layouts.mesh,
        ...recipes,
        deck: identitiesOf([...(this.deck?.files ?? []), ...(files.supplied ?? [])]),
      },
    };
    const beside = identitiesOf([...annexFiles(sides), ...(takesHistories ? sides.binouts : [])]);
    const base = createHash('sha256').update(JSON.stringify([decked, beside]));
    const etags = [0, ...times].map((time, state) => {
      const identities = this.filesOf(state).map((file) => file.identity);
      return etagOf(base.copy().update(`${state} ${time} ${identities}`));
    });
    const path = family.members[0].file.name;
    this.lineage = new Lineage(family, this.model, openSource, decked);
    const versions = { etags, generation: this.lineage.generation, revision: revisionOf(family, sides) };
    const fromFolder = ({ name }: DiskFile): string => posix.relative(family.folder.prefix || '.', name);
    const others = {
      historyFiles: historyFiles(sides).map(fromFolder),
      deck: this.deck ? fromFolder(this.deck.files[0]) : null,
      decks: sides.decks.map(fromFolder),
    };
    this.manifest = {
      id,
      path,
      ...describeRun(this.model),
      entities,
      fields,
      shellLayers,
      ...(supplied && { supplied }),
      ...(outdated && { outdated }),
      ...layouts,
      ...versions,
      ...others,
      ...recipes,
    };
    // What opening read is checked with the state that it belongs to.
    this.read.clear();
  }

  /** Made from the mesh in memory. The layouts are those of the run itself. */
  under(transform: Transform): Placed {
    const text = formatTransform(transform);
    const known = text === '' ? this : this.placements.get(text);
    if (known) return known;
    const model = transformed(this.model, transform);
    const etags = this.manifest.etags.map((etag) => etagOf(createHash('sha256').update(`${etag} ${text}`)));
    const placed = { model, manifest: { ...this.manifest, warnings: model.warnings, etags } };
    this.placements.set(text, placed);
    return placed;
  }

  /** For as long as its files are as they were. */
  get reusableMesh(): Mesh | undefined {
    return this.filesOf(0).every(isUnchanged) ? this.model.storedMesh : undefined;
  }

  isCurrent(state: number): boolean {
    return (
      !this.isSpoilt &&
      state <= this.model.times.length &&
      this.filesOf(state).every((file) => this.growing.has(file) || isUnchanged(file))
    );
  }

  continues(generation: string | undefined): boolean {
    return generation === undefined || this.lineage.continues(generation);
  }

  checkContinues(generation: string | undefined): void {
    if (!this.continues(generation)) throw new SupersededError(this.manifest.path);
  }

  /** Some fields of a state, such as the time of deletion, are read from the files of others. */
  checkWhatWasRead(): void {
    this.isSpoilt ||= ![...this.read].every((file) =>
      (this.growing.has(file) ? isUnchangedOrLonger : isUnchanged)(file),
    );
    this.read.clear();
    if (this.isSpoilt) throw new FileChangedError(this.manifest.path);
  }
}
