import * as z from 'zod/mini';
import { items, name, setting, whole } from '../../view/fields.ts';

export const MAX_GROUPS = 2000;

export const groupSettings = {
  list: setting(
    z.array(z.strictObject({ label: whole(0, 1e15), title: name, items })).check(z.maxLength(MAX_GROUPS)),
    [],
  ),
};
