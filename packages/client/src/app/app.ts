import type { Manifest, RunEntry, ScanStatus } from '@crumple/analysis';
import { strFromU8, strToU8 } from 'fflate';
import { html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { listPatiently } from '../features/data/components.ts';
import { PageElement } from '../ui/region.ts';
import { base64url, linkTo } from '../view/link.ts';
import { prepareWorker } from '../viewer/engine-worker.ts';
import { ApiError, metadata, request } from './api.ts';
import { failureNotice, insecureOriginNotice, noticePage, noWebGpuNotice, signInNotice } from './notices.ts';

const base = document.baseURI;

/** Chooses the page from the URL's fragment. */
export class App extends PageElement {
  @state() private page: unknown;
  private visit = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener('hashchange', () => this.route());
    void this.route();
  }

  protected override render(): unknown {
    return this.page;
  }

  private async route(typedToken?: string): Promise<void> {
    const visit = ++this.visit;
    const show = (page: TemplateResult): void => {
      if (visit === this.visit) this.page = keyed(page, page);
    };
    document.title = 'Crumple';
    if (!window.isSecureContext) return show(insecureOriginNotice());
    if (!(await navigator.gpu?.requestAdapter())) return show(noWebGpuNotice());

    const fragment = new URLSearchParams(location.hash.slice(1));
    const token = typedToken ?? fragment.get('token');
    try {
      if (token !== null) await this.signIn(token);
      const run = fragment.get('run') ?? (fragment.has('runs') ? undefined : await this.onlyRun());
      if (run === undefined) return show(html`<crumple-run-list></crumple-run-list>`);
      show(noticePage('Opening the run', html`<p>${run}</p><progress></progress><p><a href="#runs">Cancel</a></p>`));
      // By then the run before has handed its worker back.
      await this.updateComplete;
      prepareWorker();
      const manifest = await metadata<Manifest>(base, `runs/${base64url(strToU8(run))}/manifest`);
      await listPatiently(manifest);
      if (visit === this.visit && !fragment.has('run')) history.replaceState(null, '', linkTo(run));
      show(
        html`<crumple-viewer .manifest=${manifest} .link=${fragment.get('view')} .isBenchmark=${fragment.has('benchmark')}></crumple-viewer>`,
      );
    } catch (error) {
      const isRefused = error instanceof ApiError && error.status === 401;
      const title = fragment.has('run') ? `${fragment.get('run')} cannot be opened` : 'The runs cannot be listed';
      show(
        isRefused
          ? signInNotice(token !== null, (typed) => this.route(typed))
          : failureNotice(title, (error as Error).message),
      );
    }
  }

  /** Exchanges the token for a cookie. The address bar then holds no credential, and can be sent to anyone. */
  private async signIn(token: string): Promise<void> {
    const rest = location.hash
      .slice(1)
      .split('&')
      .filter((item) => !item.startsWith('token='));
    history.replaceState(null, '', rest.length > 0 ? `#${rest.join('&')}` : location.pathname);
    const headers = { authorization: `Bearer ${strFromU8(strToU8(token), true)}` };
    await request(base, 'session', { method: 'POST', headers });
  }

  private async onlyRun(): Promise<string | undefined> {
    const runs = await metadata<RunEntry[]>(base, 'runs');
    return runs.length === 1 && !(await metadata<ScanStatus>(base, 'scan')).scanning ? runs[0].path : undefined;
  }
}
