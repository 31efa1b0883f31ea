import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { ArrowDown, ArrowUp } from 'lucide';
import { icon } from '../../ui/icon.ts';
import { formatNumber } from '../../ui/numbers.ts';
import { PageElement } from '../../ui/region.ts';
import { rowCount, rowOrder, type Table, type TableColumn } from './table.ts';

const ROW_PIXELS = 25;
/** Browsers lay out nothing much taller, so a longer table scrolls faster than its bar. */
const TALLEST = 8e6;

function cellText({ values, texts, shownTexts = texts, isWhole }: TableColumn, row: number): string {
  const value = values[row];
  if (Number.isNaN(value)) return '';
  return shownTexts ? shownTexts[value] : isWhole ? String(value) : formatNumber(value, 6);
}

/** A table of which only the rows in sight are in the page. */
export class Grid extends PageElement {
  @property({ attribute: false }) table!: Table;
  @property({ attribute: false }) sortBy: string | null = null;
  @property({ attribute: false }) descending = false;
  @property({ attribute: false }) sort!: (key: string) => unknown;
  /** Both take a row of the table, and are left out if its rows are about no item. */
  @property({ attribute: false }) open: ((row: number) => unknown) | undefined;
  @property({ attribute: false }) menu: ((event: MouseEvent, row: number) => unknown) | undefined;
  /** Places in the sorted order. */
  @state() private first = 0;
  @state() private current = 0;
  @query('.scroller') private scroller!: HTMLElement;
  private readonly sizes = new ResizeObserver(() => this.requestUpdate());
  private order: Uint32Array = new Uint32Array();

  override connectedCallback(): void {
    super.connectedCallback();
    this.sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizes.disconnect();
  }

  private get inSight(): number {
    return Math.max(1, Math.floor((this.scroller?.clientHeight || this.clientHeight) / ROW_PIXELS) - 1);
  }

  /** Of scrolling, for each row. */
  private get pitch(): number {
    return Math.min(ROW_PIXELS, TALLEST / this.order.length);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (['table', 'sortBy', 'descending'].some((name) => changed.has(name)))
      this.order = rowOrder(this.table, this.sortBy, this.descending);
    this.first = Math.max(0, Math.min(this.first, this.order.length - this.inSight));
    this.current = Math.min(this.current, this.order.length - 1);
  }

  private async onKey(event: KeyboardEvent): Promise<void> {
    const { current, inSight, order } = this;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: inSight,
      PageUp: -inSight,
      Home: -Infinity,
      End: Infinity,
      Enter: 0,
    };
    if (!Object.hasOwn(steps, event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') return void this.open?.(order[current]);
    this.current = Math.max(0, Math.min(order.length - 1, current + steps[event.key]));
    this.first = Math.min(this.current, Math.max(this.first, this.current - inSight + 1));
    this.scroller.scrollTop = this.first * this.pitch;
    await this.updateComplete;
    this.querySelector<HTMLElement>('tbody tr[tabindex="0"]')?.focus({ preventScroll: true });
  }

  private heading({ key, name, texts }: TableColumn): TemplateResult {
    const direction = key === this.sortBy ? (this.descending ? 'descending' : 'ascending') : undefined;
    return html`<th scope="col" class=${texts ? 'text' : ''} aria-sort=${direction ?? nothing}>
      <button type="button" title="Sort by ${name} (${key})" @click=${() => this.sort(key)}>${name}${direction ? icon(this.descending ? ArrowDown : ArrowUp) : nothing}</button>
    </th>`;
  }

  protected override render(): TemplateResult {
    const { table, first, inSight, order } = this;
    const columns = table.columns.filter(({ isImplied }) => !isImplied);
    const focusable = this.current >= first && this.current < first + inSight ? this.current : first;
    const rows = Array.from(order.subarray(first, first + inSight + 1), (row, at) => {
      const choose = (): void => {
        this.current = first + at;
      };
      return html`<tr aria-rowindex=${first + at + 2} tabindex=${first + at === focusable ? 0 : -1} @focus=${choose} @click=${() => this.open?.(row)}
        @contextmenu=${(event: MouseEvent) => this.menu?.(event, row)}>
        ${columns.map((column) => html`<td class=${column.texts ? 'text' : ''}>${cellText(column, row)}</td>`)}
      </tr>`;
    });
    const scroll = (): void => {
      this.first = Math.round(this.scroller.scrollTop / this.pitch);
    };
    const height = Math.max(0, order.length - inSight) * this.pitch;
    return html`<div class="scroller" @scroll=${scroll}>
      <div class="window"><table class=${this.open ? 'locates' : ''} aria-label=${table.title} aria-rowcount=${rowCount(table) + 1}>
        <thead><tr aria-rowindex="1">${columns.map((column) => this.heading(column))}</tr></thead>
        <tbody @keydown=${this.onKey}>${rows}</tbody>
      </table></div>
      <div .style=${`height: ${height}px`}></div>
    </div>`;
  }
}
