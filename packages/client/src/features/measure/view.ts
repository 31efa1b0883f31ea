import * as z from 'zod/mini';
import { keyOf, name, point, setting } from '../../view/fields.ts';

export const MAX_MEASURES = 100;

export const MEASURE_KINDS = {
  distance: { name: 'Node to node', count: 2, ofNodes: true },
  angle: { name: 'Node angle', count: 3, ofNodes: true },
  position: { name: 'Node to origin', count: 1, ofNodes: true },
  span: { name: 'Point to point', count: 2, ofNodes: false },
  corner: { name: 'Point angle', count: 3, ofNodes: false },
} as const;

export const measure = z
  .strictObject({
    kind: keyOf(MEASURE_KINDS),
    name,
    /** Labels. An angle is at the first. */
    nodes: z.array(z.int()),
    /** Places in the picture, on the plane of the screen as it was when they were picked. */
    points: z.array(point),
    /** Three nodes that give local axes, or none. */
    axes: z.array(z.int()).check(z.refine((list) => [0, 3].includes(list.length))),
    /** Whether those axes move with their nodes. */
    follows: z.boolean(),
  })
  .check(
    z.refine(({ kind, nodes, points }) => {
      const { count, ofNodes } = MEASURE_KINDS[kind];
      return nodes.length === (ofNodes ? count : 0) && points.length === (ofNodes ? 0 : count);
    }),
  );

export type Measure = z.infer<typeof measure>;

export const measureSettings = {
  list: setting(z.array(measure).check(z.maxLength(MAX_MEASURES)), []),
  on: setting(z.boolean(), true),
};
