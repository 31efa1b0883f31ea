import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { PageElement } from '../ui/region.ts';
import type { Command } from './feature.ts';
import type { Session } from './session.ts';
import { keyName } from './shortcuts.ts';

const MAX_ROWS = 400;

/** The searchable list behind Ctrl+K, the component picker and the list of shortcuts. */
export class Palette extends PageElement {
  @property({ attribute: false }) session!: Session;
  @state() private results: readonly Command[] = [];
  @state() private current = 0;
  @query('dialog') private dialog!: HTMLDialogElement;
  @query('input') private input!: HTMLInputElement;
  private shownMenu: unknown;
  private searching: Promise<void> = Promise.resolve();

  protected override updated(changed: PropertyValues): void {
    const menu = this.session.menu.get();
    if (menu !== this.shownMenu) {
      this.shownMenu = menu;
      this.input.value = '';
      this.search();
      if (!menu) this.dialog.close();
      else if (!this.dialog.open) this.dialog.showModal();
      else this.input.focus();
    }
    if (changed.has('current') || changed.has('results'))
      this.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  private search(): void {
    const text = this.input.value.trim();
    this.searching = Promise.resolve(this.session.menu.get()?.search(text) ?? []).then((results) => {
      if (text !== this.input.value.trim()) return;
      this.results = results.slice(0, MAX_ROWS);
      this.current = 0;
    });
  }

  private choose(command: Command | undefined): void {
    if (!command) return;
    this.session.menu.set(undefined);
    // At once, so that the command can move the focus.
    this.dialog.close();
    command.run();
  }

  private onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) this.current = (this.current + step + this.results.length) % this.results.length || 0;
    else if (event.key === 'Enter') void this.searching.then(() => this.choose(this.results[this.current]));
    else return;
    event.preventDefault();
  }

  private renderRow(command: Command, index: number): TemplateResult {
    const startsGroup = command.group !== this.results[index - 1]?.group;
    return html`${startsGroup ? html`<div class="group" role="presentation">${command.group}</div>` : nothing}
      <div role="option" id="option-${index}" aria-selected=${index === this.current} @click=${() => this.choose(command)}>
        <span>${command.name}</span><small>${command.detail}</small>${command.keys?.map((key) => html`<kbd>${keyName(key)}</kbd>`)}
      </div>`;
  }

  protected override render(): TemplateResult {
    const prompt = this.session.menu.get()?.prompt;
    const close = (): void => this.session.menu.set(undefined);
    return html`<dialog class="palette" aria-label=${prompt ?? nothing} @cancel=${close} @click=${(event: Event) => event.target === this.dialog && close()}>
      <input type="text" role="combobox" aria-expanded="true" aria-controls="palette-results" aria-activedescendant="option-${this.current}"
        aria-label="Search" placeholder=${prompt ?? nothing} spellcheck="false" autocomplete="off" @input=${this.search} @keydown=${this.onKey} />
      <div id="palette-results" role="listbox" aria-label="Results">${this.results.map((command, index) => this.renderRow(command, index))}</div>
      ${this.results.length === 0 ? html`<p class="empty">Nothing matches. Try fewer words.</p>` : nothing}
    </dialog>`;
  }
}
