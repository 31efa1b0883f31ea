export * from './curve.ts';
export * from './filter.ts';
