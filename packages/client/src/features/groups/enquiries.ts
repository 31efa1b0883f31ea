import {
  type Blanked,
  blankingAfter,
  type Group,
  isEmpty,
  itemsOfGroup,
  type Looks,
  PROPERTIES,
  type Rule,
  readGroups,
  TextFile,
  withRule,
} from '@crumple/analysis';
import { plural } from '@crumple/dbformat';
import type { Context } from '../../engine/enquiries.ts';

export interface ReadGroups {
  readonly groups: readonly Group[];
  /** After the properties that the groups carry. */
  readonly looks: Looks;
  readonly blanked: Blanked;
  readonly notes: readonly string[];
}

export function groupsInFile({ run: { mesh }, view }: Context, name: string, bytes: Uint8Array): ReadGroups {
  const file = new TextFile(name, bytes);
  const { hidden, blanked: out, unblanked } = view.parts;
  let [looks, blanked]: [Looks, Blanked] = [view.looks, { hidden, blanked: out, unblanked }];
  const groups = readGroups(file).map((group): Group => {
    const items = itemsOfGroup(mesh, group);
    const { node: _, ...drawn } = items;
    for (const property of PROPERTIES) {
      const [value, rules]: [unknown, readonly Rule<unknown>[]] = [group.look[property], looks[property]];
      if (value !== undefined && !isEmpty(drawn)) looks = { ...looks, [property]: withRule(rules, value, drawn) };
    }
    if (group.isBlanked !== undefined)
      blanked = blankingAfter(mesh, blanked, group.isBlanked ? 'blank' : 'unblank', drawn);
    return { label: group.label, title: group.title, items };
  });
  const empty = groups.filter(({ items }) => isEmpty(items)).length;
  if (empty > 0) file.notes.add(`This run has nothing that is in ${plural(empty, 'group')}.`);
  return { groups, looks, blanked, notes: [...file.notes] };
}
