import type { Manifest, Standing } from '@crumple/analysis';
import { html, nothing, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { until } from 'lit/directives/until.js';
import { Bookmark, Keyboard, Link, PanelLeft, PanelRight, Redo2, Search, Undo2 } from 'lucide';
import { brand } from '../app/notices.ts';
import { isDark, themeButton } from '../app/theme.ts';
import { attachNavigation } from '../features/camera/navigation.ts';
import { dock, dockButtons } from '../features/dock/loader.ts';
import { FEATURES } from '../features/index.ts';
import { PartList } from '../features/parts/panel.ts';
import { attachHover } from '../features/probe/hover.ts';
import { contextMenu } from '../features/selection/menu.ts';
import { attachPointer } from '../features/selection/pointer.ts';
import { shareButton } from '../features/sharing/commands.ts';
import { renderTimeline } from '../features/time/timeline.ts';
import { iconButton } from '../ui/controls.ts';
import { icon } from '../ui/icon.ts';
import { PageElement, patientRegion, region } from '../ui/region.ts';
import { decodeView } from '../view/link.ts';
import { allCommands, copyLink, correctOpeningView, showPalette, showShortcuts } from './commands.ts';
import { reveal, showSide } from './panels.ts';
import { Session } from './session.ts';
import { releaseFocus, runShortcut } from './shortcuts.ts';
import { renderStatus } from './status.ts';

/** The page of one run: its layout, and the life of its session. */
export class Viewer extends PageElement {
  @property({ attribute: false }) manifest!: Manifest;
  @property({ attribute: false }) standing!: Standing;
  /** The encoded view to start from. */
  @property({ attribute: false }) link: string | null = null;
  /** Whether it is the benchmark page. */
  @property({ attribute: false }) isBenchmark = false;
  @query('.viewport') private viewport!: HTMLElement;
  private readonly canvas = document.createElement('canvas');
  private readonly closed = new AbortController();
  private readonly sizes = new ResizeObserver(() => this.measure());
  private readonly themes = new MutationObserver(() => this.measure());
  private session!: Session;
  private parts!: PartList;

  override connectedCallback(): void {
    super.connectedCallback();
    const { view, problem } = decodeView(this.link);
    this.session = new Session(this.manifest, this.standing, view, this.canvas);
    if (problem) this.session.tell(problem);
    correctOpeningView(this.session);
    this.parts = new PartList(this.session);
    document.title = `${this.manifest.path} · Crumple`;
    window.addEventListener('keydown', (event) => runShortcut(event, () => allCommands(this.session)), {
      signal: this.closed.signal,
    });
    this.session.history.followInput(this.closed.signal);
    this.addEventListener('click', releaseFocus);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.closed.abort();
    this.sizes.disconnect();
    this.themes.disconnect();
    this.session.close();
  }

  protected override firstUpdated(): void {
    const { session } = this;
    if (session.manifest.warnings.length > 0) session.tellOfFiles(session.manifest.warnings.join(' '));
    attachHover(session, this.canvas);
    attachPointer(session, this.canvas);
    attachNavigation(session, this.canvas);
    for (const { attach } of FEATURES) attach?.(session, this.closed.signal);
    this.sizes.observe(this.viewport);
    this.themes.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  }

  private async measure(): Promise<void> {
    const { session } = this;
    const { width, height } = this.viewport.getBoundingClientRect();
    const screen = {
      width: Math.max(1, width),
      height: Math.max(1, height),
      ratio: devicePixelRatio,
      dark: isDark.get(),
    };
    if (JSON.stringify(screen) === JSON.stringify(session.screen.get())) return;
    session.screen.set(screen);
    await session.change();
  }

  private async benchmark(): Promise<TemplateResult> {
    const { Benchmark } = await import('../features/performance/benchmark.ts');
    const card = new Benchmark(this.session);
    return region(() => card.render());
  }

  private renderHistory(): TemplateResult[] {
    const { session } = this;
    const steps = [
      ['Undo (Ctrl Z)', Undo2, 'back', session.history.past],
      ['Redo (Ctrl Y)', Redo2, 'forward', session.history.future],
    ] as const;
    return steps.map(
      ([name, shape, direction, views]) =>
        html`<button type="button" class="quiet" aria-label=${name} title=${name} ?disabled=${views.get().length === 0} @click=${() => session.travel(direction)}>${icon(shape)}</button>`,
    );
  }

  private renderBar(): TemplateResult {
    const { session, manifest } = this;
    return html`<header class="bar">
      ${brand()}
      <h1 title=${manifest.path}>${manifest.path}${manifest.title ? html`<span class="muted">${manifest.title}</span>` : nothing}</h1>
      <button type="button" class="finder" @click=${() => showPalette(session)}>${icon(Search)}<span>Find</span><kbd>Ctrl K</kbd></button>
      ${region(() => this.renderHistory())} ${region(() => dockButtons(session))}
      ${iconButton('Show or hide the part list', PanelLeft, () => showSide('parts'))}
      ${iconButton('Show or hide the inspector', PanelRight, () => showSide('inspector'))}
      ${iconButton('Keyboard shortcuts', Keyboard, () => showShortcuts(session))} ${region(themeButton)}
      ${session.standing.isOwner ? iconButton('Saved views and notes', Bookmark, () => reveal('Saved views')) : nothing}
      ${iconButton('Copy link', Link, () => copyLink(session))} ${shareButton(session)}
    </header>`;
  }

  protected override render(): TemplateResult {
    const { session, parts } = this;
    const activity = (): TemplateResult => html`<div class="activity" aria-busy=${session.busy.get()}></div>`;
    return html`${this.renderBar()}
      <aside class="parts" aria-label="Parts">${patientRegion(() => parts.render())}</aside>
      <main class="viewport">
        ${this.canvas} ${FEATURES.map(({ overlay }) => overlay && patientRegion(() => overlay(session)))}
        ${this.isBenchmark ? until(this.benchmark()) : nothing} ${region(activity)} ${region(() => renderStatus(session))}
      </main>
      ${region(() => dock(session))}
      <aside class="inspector" aria-label="Inspector">${FEATURES.map(({ panel }) => panel && patientRegion(() => panel(session)))}</aside>
      <footer class="timeline">${region(() => renderTimeline(session))}</footer>
      ${region(() => contextMenu(session))}
      <crumple-palette .session=${session}></crumple-palette>`;
  }
}
