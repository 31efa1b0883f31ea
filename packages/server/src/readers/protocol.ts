/** What the server asks of a reader process. */
import type {
  ByteRange,
  History,
  Manifest,
  Packed,
  RunSummary,
  ScanReply,
  SectionsRequest,
  SectionTotal,
  StateFrame,
  Transform,
  ValuesReply,
} from '@crumple/analysis';
import type { HistoryQuery } from '../queries/history.ts';
import type { FrameBody, ScanBody, ValuesBody } from '../queries/requests.ts';

export const IO_MODES = ['mmap', 'read'] as const;
export type IoMode = (typeof IO_MODES)[number];

/** The mesh, or a state by its number. */
export type SlabName = 'mesh' | number;

export interface SlabVersion {
  readonly etag: string;
  readonly length: number;
}

/** Every call starts with the id of a run. */
export interface ReaderCalls {
  summary(run: string): Promise<RunSummary>;
  manifest(run: string, transform: Transform): Promise<Manifest>;
  version(run: string, transform: Transform, slab: SlabName): Promise<SlabVersion>;
  /** Fails unless every byte comes from the version with this ETag. */
  read(run: string, transform: Transform, slab: SlabName, etag: string, range: ByteRange): Promise<Uint8Array>;
  section(run: string, transform: Transform, etag: string, name: string): Promise<Packed>;
  frame(run: string, transform: Transform, state: number, etag: string, body: FrameBody): Promise<StateFrame>;
  /** These take the ETag of the mesh. */
  scan(run: string, transform: Transform, etag: string, body: ScanBody): Promise<ScanReply>;
  history(run: string, transform: Transform, etag: string, query: HistoryQuery): Promise<History>;
  values(run: string, transform: Transform, etag: string, body: ValuesBody): Promise<ValuesReply>;
  sections(run: string, transform: Transform, etag: string, body: SectionsRequest): Promise<SectionTotal[]>;
}

export interface ReaderRequest {
  readonly id: number;
  readonly call: keyof ReaderCalls;
  readonly args: readonly unknown[];
}

export type FaultKind = 'missing' | 'changed' | 'input' | 'internal';

export type ReaderReply =
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly fault: FaultKind; readonly message: string };
