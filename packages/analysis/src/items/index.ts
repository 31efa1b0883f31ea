export * from './blanking.ts';
export * from './checks.ts';
export * from './items.ts';
export * from './looks.ts';
export * from './peaks.ts';
export * from './ranges.ts';
