import { EventEmitter } from 'node:events';
import { PRESENTATION_SECONDS } from '@crumple/analysis';
import { LRUCache } from 'lru-cache';

const MOST_AT_ONCE = 32;

/** The view that is being shown live to the holders of each link. A presenter who vanishes stops presenting. */
export class Presentations extends EventEmitter<{ changed: [share: string] }> {
  private readonly views = new LRUCache<string, string>({
    max: MOST_AT_ONCE,
    ttl: 1000 * PRESENTATION_SECONDS,
    ttlAutopurge: true,
    disposeAfter: (_view, share, reason) => reason !== 'set' && this.emit('changed', share),
  });

  constructor() {
    super();
    this.setMaxListeners(0);
  }

  viewOf(share: string): string | null {
    return this.views.get(share) ?? null;
  }

  show(share: string, view: string): void {
    const isNew = this.viewOf(share) !== view;
    this.views.set(share, view);
    if (isNew) this.emit('changed', share);
  }

  end(share: string): void {
    this.views.delete(share);
  }
}
