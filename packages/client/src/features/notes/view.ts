import * as z from 'zod/mini';
import { setting } from '../../view/fields.ts';

export const MOST_NOTES = 100;
export const MAX_NOTE_LENGTH = 1000;

/** It is pinned to a node, by its label, and moves with it. */
export interface Note {
  readonly node: number;
  readonly text: string;
}

const note = z.strictObject({ node: z.int(), text: z.string().check(z.maxLength(MAX_NOTE_LENGTH)) });

export const noteSettings = {
  list: setting<readonly Note[]>(z.array(note).check(z.maxLength(MOST_NOTES)), []),
  on: setting(z.boolean(), true),
};
