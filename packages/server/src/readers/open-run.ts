import { createHash, type Hash } from 'node:crypto';
import {
  describeRun,
  formatTransform,
  IDENTITY,
  layOutMeshSlab,
  layOutStateSlab,
  type Manifest,
  type Transform,
  transformed,
} from '@crumple/analysis';
import type { Mesh, Model } from '@crumple/dbformat';
import { LRUCache } from 'lru-cache';
import { type DiskFile, FileChangedError, isUnchanged, type OpenSource } from '../files/disk-file.ts';
import type { Family } from '../runs/folder.ts';
import { Lineage, revisionOf, SupersededError } from '../runs/generation.ts';
import { filesByState, openFamily } from '../runs/open-family.ts';

/** For each run. Every one holds a copy of the coordinates, and a reflection one of the connectivity too. */
const MAX_TRANSFORMS = 3;

const etagOf = (hash: Hash): string => `"${hash.digest('base64url').slice(0, 16)}"`;

/** A run under one transform. */
export interface Placed {
  readonly model: Model;
  readonly manifest: Manifest;
}

/** A run as its files were at one moment. */
export class OpenRun {
  readonly model: Model;
  readonly manifest: Manifest;
  /** Whether it has read from a file that had changed, and may have kept some of that. */
  isSpoilt = false;
  private readonly lineage: Lineage;
  private readonly read = new Set<DiskFile>();
  private readonly filesOf: (state: number) => DiskFile[];
  private readonly placements = new LRUCache<string, Placed>({ max: MAX_TRANSFORMS });

  constructor(id: string, family: Family, openSource: OpenSource, knownMesh?: Mesh) {
    const watched: OpenSource = (file) => {
      const source = openSource(file);
      const read = (offset: number, length: number): Uint8Array => {
        this.read.add(file);
        return source.read(offset, length);
      };
      return { ...source, read };
    };
    this.model = openFamily(family, watched, IDENTITY, knownMesh);
    this.filesOf = filesByState(family, this.model);
    const { mesh, entities, fields, shellLayers, times } = this.model;
    const layouts = { mesh: layOutMeshSlab(mesh), ...layOutStateSlab(this.model) };
    // With the layouts in it, a release that lays slabs out differently cannot meet a cached one.
    const base = createHash('sha256').update(JSON.stringify(layouts));
    const etags = [0, ...times].map((time, state) => {
      const identities = this.filesOf(state).map((file) => file.identity);
      return etagOf(base.copy().update(`${state} ${time} ${identities}`));
    });
    const path = family.members[0].file.name;
    this.lineage = new Lineage(family, this.model, openSource, layouts);
    const versions = { etags, generation: this.lineage.generation, revision: revisionOf(family) };
    this.manifest = { id, path, ...describeRun(this.model), entities, fields, shellLayers, ...layouts, ...versions };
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
    return this.filesOf(0).every(isUnchanged) ? this.model.mesh : undefined;
  }

  isCurrent(state: number): boolean {
    return !this.isSpoilt && state <= this.model.times.length && this.filesOf(state).every(isUnchanged);
  }

  continues(generation: string | undefined): boolean {
    return generation === undefined || this.lineage.continues(generation);
  }

  checkContinues(generation: string | undefined): void {
    if (!this.continues(generation)) throw new SupersededError(this.manifest.path);
  }

  /** Some fields of a state, such as the time of deletion, are read from the files of others. */
  checkWhatWasRead(): void {
    this.isSpoilt ||= ![...this.read].every(isUnchanged);
    this.read.clear();
    if (this.isSpoilt) throw new FileChangedError(this.manifest.path);
  }
}
