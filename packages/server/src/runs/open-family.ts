import { IDENTITY, type Transform, transformed, withDerivedFields } from '@crumple/analysis';
import { type Member, type Mesh, type Model, openD3plot } from '@crumple/dbformat';
import type { DiskFile, OpenSource } from '../files/disk-file.ts';
import type { Family } from './folder.ts';

export function membersOf(family: Family, openSource: OpenSource): Member[] {
  return family.members.map(({ number, file }) => ({ number, source: openSource(file) }));
}

export function openFamily(
  family: Family,
  openSource: OpenSource,
  transform: Transform = IDENTITY,
  knownMesh?: Mesh,
): Model {
  const model = withDerivedFields(openD3plot(membersOf(family, openSource), knownMesh));
  return transformed({ ...model, warnings: [...model.warnings, ...family.warnings] }, transform);
}

/** For a state, the files that its values depend on: its own and those of the mesh. */
export function filesByState(family: Family, model: Model): (state: number) => DiskFile[] {
  const files = new Map(family.members.map(({ file }) => [file.name, file]));
  return (state) => [...model.filesOf(0), ...model.filesOf(state)].flatMap((name) => files.get(name) ?? []);
}
