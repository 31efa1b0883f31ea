import { LOOK_EDGES, LOOK_MODES, type Rule } from '@crumple/analysis';
import * as z from 'zod/mini';
import { between, colour, items, type Setting, setting } from '../../view/fields.ts';

export const MODE_NAMES = { shaded: 'Shaded', hidden: 'Hidden line', wire: 'Wireframe' } as const;

const rules = <Value>(value: z.ZodMiniType<Value>): Setting<readonly Rule<Value>[]> =>
  setting<readonly Rule<Value>[]>(z.array(z.strictObject({ value: z.nullable(value), items })), []);

export const lookSettings = {
  colour: rules(colour),
  transparency: rules(between(0, 100)),
  mode: rules(z.enum(LOOK_MODES)),
  edges: rules(z.enum(LOOK_EDGES)),
  edgeColour: rules(colour),
};
