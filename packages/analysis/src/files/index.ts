export * from './csv.ts';
export * from './curve-table.ts';
export * from './curves.ts';
export * from './groups.ts';
export * from './names.ts';
export { type PropertyState, readProperties } from './properties.ts';
export * from './property-mapping.ts';
export { checkFileSize, parseNumber, quoted, TextFile } from './text.ts';
