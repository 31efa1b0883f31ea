import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';

const SAMPLE_MILLISECONDS = 40;

/** Of a process and its children. Mapped result files are the page cache's, and do not count. */
function privateBytes(pid: number | string | undefined): number {
  try {
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    const kilobytes = Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
    return children.reduce((sum, child) => sum + privateBytes(child), 1024 * kilobytes);
  } catch {
    return 0;
  }
}

/** The built command, with an empty cache. */
export class Server {
  readonly token = randomUUID();
  port = 0;
  /** Its greatest private memory since this was last set. */
  peak = 0;
  private readonly home = mkdtempSync(join(tmpdir(), 'crumple-bench-'));
  private readonly child: ChildProcess;
  private readonly sampler: ReturnType<typeof setInterval>;

  private constructor(folder: string) {
    const env = {
      ...process.env,
      CRUMPLE_TOKEN: this.token,
      XDG_CACHE_HOME: this.home,
      XDG_DATA_HOME: this.home,
      XDG_CONFIG_HOME: this.home,
    };
    this.child = spawn(process.execPath, ['dist/cli.mjs', folder, '--port', '0'], {
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.sampler = setInterval(() => {
      this.peak = Math.max(this.peak, privateBytes(this.child.pid));
    }, SAMPLE_MILLISECONDS);
  }

  static async start(folder: string): Promise<Server> {
    const server = new Server(folder);
    const [printed] = await once(server.child.stdout as Readable, 'data');
    server.port = Number(/127\.0\.0\.1:(\d+)/.exec(String(printed))?.[1]);
    return server;
  }

  async request(route: string, init: RequestInit, bearer: string = this.token): Promise<Response> {
    const headers = { authorization: `Bearer ${bearer}`, ...init.headers };
    const response = await fetch(`http://127.0.0.1:${this.port}/api/${route}`, { ...init, headers });
    if (!response.ok) throw new Error(await response.text());
    return response;
  }

  /** With a body, it is posted. */
  async json<Result>(route: string, body?: object): Promise<Result> {
    const init = {
      headers: { accept: 'application/json' },
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    };
    return (await this.request(route, init)).json() as Promise<Result>;
  }

  async stop(): Promise<void> {
    clearInterval(this.sampler);
    this.child.kill();
    await once(this.child, 'exit');
    rmSync(this.home, { recursive: true });
  }
}
