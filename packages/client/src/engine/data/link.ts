import {
  type ByteRange,
  type FrameRequest,
  type Manifest,
  type Packed,
  type ScanReply,
  type ScanRequest,
  type SectionsRequest,
  type SectionTotal,
  type StateFrame,
  unpack as unpackNumbers,
  type ValuesReply,
  type ValuesRequest,
} from '@crumple/analysis';
import { unpack } from 'msgpackr/unpack';
import { ApiError, metadata, request, UNREACHABLE } from '../../app/api.ts';

const CHANGED = 'The files of this run have changed on disk since it was opened. Reload to see them as they are now.';

/** With bytes of its own, which are aligned and keep no message alive. */
async function inflated(packed: Packed): Promise<Packed> {
  if (!packed.deflated) return { ...packed, bytes: new Uint8Array(packed.bytes) };
  const stream = new Response(packed.bytes as Uint8Array<ArrayBuffer>).body?.pipeThrough(
    new DecompressionStream('deflate'),
  );
  return { ...packed, deflated: false, bytes: new Uint8Array(await new Response(stream).arrayBuffer()) };
}

const post = (body: object, signal: AbortSignal): RequestInit => ({
  method: 'POST',
  body: JSON.stringify(body),
  signal,
});

/** The requests for one run's values. Every byte belongs to the run as it was opened. */
export class RunLink {
  /** The bytes that have arrived. */
  received = 0;

  private constructor(
    private readonly base: string,
    private readonly manifest: Manifest,
    private readonly query: string,
    private readonly etags: string[],
    /** What the transform makes doubtful. */
    readonly warnings: readonly string[] = [],
  ) {}

  /** A transformed run has the same layout, and tags of its own. */
  static async open(base: string, manifest: Manifest, transform: string): Promise<RunLink> {
    if (!transform) return new RunLink(base, manifest, '', [...manifest.etags]);
    const query = `?transform=${encodeURIComponent(transform)}`;
    const { etags, warnings } = await metadata<Manifest>(base, `runs/${manifest.id}/manifest${query}`);
    const plain = await metadata<Manifest>(base, `runs/${manifest.id}/manifest`);
    if (plain.etags[0] !== manifest.etags[0]) throw new Error(CHANGED);
    return new RunLink(
      base,
      manifest,
      query,
      [...etags],
      warnings.filter((warning) => !plain.warnings.includes(warning)),
    );
  }

  async section(name: string, onProgress: (fraction: number) => void): Promise<Packed> {
    return inflated(unpack(await this.body(await this.ask(`mesh/${name}`, 0), undefined, onProgress)));
  }

  async state(state: number, { offset, length }: ByteRange, signal: AbortSignal): Promise<ArrayBuffer> {
    if (length === 0) return new ArrayBuffer(0);
    const span = `${offset}-${offset + length - 1}`;
    const response = await this.ask(`states/${state}`, state, { headers: { range: `bytes=${span}` }, signal });
    // A proxy that ignored the range would otherwise give the wrong column.
    if (!response.headers.get('content-range')?.startsWith(`bytes ${span}/`)) {
      throw new Error('The server, or a proxy before it, did not honour a range request.');
    }
    return (await this.body(response, signal, undefined, length)).buffer;
  }

  async frame(state: number, wanted: FrameRequest, signal: AbortSignal): Promise<StateFrame> {
    const response = await this.ask(`states/${state}/frame`, state, post(wanted, signal));
    const { columns, items }: StateFrame = unpack(await this.body(response, signal));
    return {
      columns: await Promise.all(columns.map(async (column) => ({ ...column, values: await inflated(column.values) }))),
      items: Object.fromEntries(
        await Promise.all(Object.entries(items).map(async ([entity, list]) => [entity, await inflated(list)])),
      ),
    };
  }

  /** The server goes on for as long as it is asked, and from where it had got to. */
  async scan(wanted: ScanRequest, signal: AbortSignal, onProgress: (done: number) => void): Promise<Packed[]> {
    for (;;) {
      const { done, result }: ScanReply = unpack(
        await this.body(await this.ask('scans', 0, post(wanted, signal)), signal),
      );
      if (result) return Promise.all(result.map(inflated));
      onProgress(done);
    }
  }

  async values(
    wanted: ValuesRequest,
    signal: AbortSignal,
  ): Promise<{ count: number; ids: Float64Array; alive: Float64Array; columns: Float64Array[] }> {
    const reply: ValuesReply = unpack(await this.body(await this.ask('values', 0, post(wanted, signal)), signal));
    const numbersOf = async (packed: Packed): Promise<Float64Array> =>
      unpackNumbers(await inflated(packed), new Float64Array(packed.count));
    const [ids, alive, ...columns] = await Promise.all([reply.ids, reply.alive, ...reply.columns].map(numbersOf));
    return { count: reply.count, ids, alive, columns };
  }

  async sections(wanted: SectionsRequest, signal: AbortSignal): Promise<SectionTotal[]> {
    return unpack(await this.body(await this.ask('sections', 0, post(wanted, signal)), signal));
  }

  private ask(route: string, state: number, init: RequestInit = {}): Promise<Response> {
    const send = (): Promise<Response> =>
      request(this.base, `runs/${this.manifest.id}/${route}${this.query}`, {
        ...init,
        headers: { ...init.headers, 'if-match': this.etags[state] },
        // The browser's cache would make requests for one slab wait for each other.
        cache: 'no-store',
      });
    return send().catch(async (error: unknown) => {
      if (!(error instanceof ApiError) || ![404, 409, 412].includes(error.status)) throw error;
      await this.renew(state);
      return send();
    });
  }

  /** Read straight into place where its length is known, which is twice as fast. A proxy that compresses hides the length. */
  private async body(
    response: Response,
    signal?: AbortSignal,
    onProgress?: (fraction: number) => void,
    known?: number,
  ): Promise<Uint8Array<ArrayBuffer>> {
    const lost = (): never => {
      signal?.throwIfAborted();
      throw new ApiError(0, UNREACHABLE);
    };
    const { headers, body } = response;
    const length = known ?? (headers.has('content-encoding') ? 0 : Number(headers.get('content-length')));
    let buffer = length > 0 ? new ArrayBuffer(length) : await response.arrayBuffer().catch(lost);
    const reader = length > 0 ? body?.getReader({ mode: 'byob' }) : undefined;
    for (let filled = 0; filled < length; ) {
      const { value, done } = (await reader?.read(new Uint8Array(buffer, filled)).catch(lost)) ?? lost();
      if (done || !value) return lost();
      [buffer, filled] = [value.buffer, filled + value.length];
      onProgress?.(filled / length);
    }
    this.received += buffer.byteLength;
    return new Uint8Array(buffer);
  }

  /** A running job appends to its last member, which changes the tags of the states already in it. */
  private async renew(state: number): Promise<void> {
    const now = await metadata<Manifest>(this.base, `runs/${this.manifest.id}/manifest${this.query}`);
    const isSame = now.etags[0] === this.etags[0] && now.times[state - 1] === this.manifest.times[state - 1];
    if (!isSame) throw new Error(CHANGED);
    this.etags[state] = now.etags[state];
  }
}
