export { type AnnexField, annexed, annexField, fromArray } from './annex.ts';
export { Binout, binoutStem } from './binout/binout.ts';
export { type ByteSource, MAX_READ, memorySource } from './byte-source.ts';
export { HEADER_BYTES } from './d3plot/control-words.ts';
export { familyNames, type Member, memberName, possibleRoots, remeshedRoots } from './d3plot/family.ts';
export { openD3plot, summariseD3plot } from './d3plot/open.ts';
export { type D3plotKind, type Recognition, recognise } from './d3plot/recognise.ts';
export { SPH_ITEMS } from './d3plot/records.ts';
export type { WordFormat } from './d3plot/words.ts';
export { type D3plotSpec, type FamilyChunk, layoutFor, type StateData, writeD3plot } from './d3plot/write.ts';
export type { Content } from './d3plot/write-head.ts';
export { withDeck } from './deck/attach.ts';
export { branchOfKey, timingWarnings } from './deck/history-fields.ts';
export { LabelIndex, Lookup } from './deck/lookup.ts';
export { shellPoints } from './deck/property-fields.ts';
export { type OpenInclude, readDeck } from './deck/read.ts';
export { type DeckSummary, labelsInSet, type Patch, type PlacedSection, summariseDeck } from './deck/summary.ts';
export { type Deck, SET_KINDS, type SetKind } from './deck/types.ts';
export { meshlessModel } from './histories/alone.ts';
export { type Branch, type Histories, mergedHistories } from './histories/branch.ts';
export { openD3thdt } from './histories/d3thdt.ts';
export {
  ONLY_ROW,
  placeOfRow,
  type Row,
  rowReader,
  rowsOf,
  titlesOf,
  valuesOf,
  variablesOf,
} from './histories/rows.ts';
export { interfaceAnnex } from './interfaces.ts';
export * from './model.ts';
export { openOp2 } from './op2/open.ts';
export { isProportional } from './proportional.ts';
export { capital, encodingOf, formatBytes, plural } from './text.ts';
export * from './vectors.ts';
