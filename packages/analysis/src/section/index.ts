export { planeAxes, planeThrough } from './axes.ts';
export { sectionNeeds } from './columns.ts';
export { sectionForces } from './forces.ts';
export * from './history.ts';
export type * from './types.ts';
