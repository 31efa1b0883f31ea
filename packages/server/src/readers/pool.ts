import type { ReaderCalls, ReaderRequest } from './protocol.ts';
import { type ProcessOptions, ReaderFault, ReaderProcess } from './reader-process.ts';

/** A reader with nothing to do for this long ends, which gives back its meshes and its mappings. */
const IDLE_MILLISECONDS = 15 * 60_000;
/** These are quick, and a page waits for them, so they pass the calls that read values. */
const URGENT: readonly ReaderRequest['call'][] = ['summary', 'manifest', 'version'];
/** After so many of them in a row, another has its turn. */
const URGENT_IN_A_ROW = 64;

export interface ReaderOptions extends ProcessOptions {
  /** The most processes. */
  readonly readers: number;
}

export type CallReader = <Name extends keyof ReaderCalls>(
  name: Name,
  ...args: Parameters<ReaderCalls[Name]>
) => ReturnType<ReaderCalls[Name]>;

interface Job {
  readonly request: ReaderRequest;
  readonly abandoned: AbortSignal;
  resolve(result: unknown): void;
  reject(fault: unknown): void;
}

/** The calls that wait for one process, which is started when it is needed and replaced when it dies. */
class Lane {
  private readonly urgent: Job[] = [];
  private readonly others: Job[] = [];
  private process: ReaderProcess | undefined;
  private idle: ReturnType<typeof setTimeout> | undefined;
  private isWorking = false;
  private isClosed = false;

  constructor(private readonly options: ProcessOptions) {}

  add(job: Job): void {
    (URGENT.includes(job.request.call) ? this.urgent : this.others).push(job);
    if (!this.isWorking) void this.work();
  }

  close(): void {
    this.isClosed = true;
    this.process?.stop();
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    clearTimeout(this.idle);
    for (let inARow = 0; this.urgent.length + this.others.length > 0; ) {
      const isUrgent = this.others.length === 0 || (this.urgent.length > 0 && inARow < URGENT_IN_A_ROW);
      inARow = isUrgent ? inARow + 1 : 0;
      const job = (isUrgent ? this.urgent : this.others).shift() as Job;
      // Calls only read, so one that a dying reader took with it can be made again.
      await this.attempt(job)
        .catch((fault: ReaderFault) => (fault.kind === 'died' ? this.attempt(job) : Promise.reject(fault)))
        .then(job.resolve, job.reject);
    }
    this.isWorking = false;
    this.idle = setTimeout(() => this.process?.stop(), IDLE_MILLISECONDS).unref();
  }

  private async attempt({ request, abandoned }: Job): Promise<unknown> {
    // A reader started now would keep the server from ending.
    if (this.isClosed) throw new ReaderFault('died', 'The server is stopping.');
    if (abandoned.aborted) throw new ReaderFault('abandoned', 'The request was cancelled.');
    if (!this.process?.alive) this.process = new ReaderProcess(this.options);
    return this.process.call(request);
  }
}

/** A run always goes to the same reader, which holds its mesh. */
export class ReaderPool {
  private readonly lanes: readonly Lane[];

  constructor(options: ReaderOptions) {
    this.lanes = Array.from({ length: options.readers }, () => new Lane(options));
  }

  /** Calls that are still waiting when `abandoned` is signalled are never made. */
  until(abandoned: AbortSignal): CallReader {
    return (call, ...args) => {
      const lane = this.lanes[Buffer.from(args[0].id).reduce((sum, byte) => sum + byte, 0) % this.lanes.length];
      return new Promise((resolve, reject) =>
        lane.add({ request: { call, args }, abandoned, resolve, reject }),
      ) as ReturnType<ReaderCalls[typeof call]>;
    };
  }

  close(): void {
    for (const lane of this.lanes) lane.close();
  }
}
