/** The links that share views of one served folder. They are kept on disk, so they outlast the server and its token. */
import { createHash, randomBytes } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Grant, SavedItem, Share, SharedView, ShareRequest } from '@crumple/analysis';
import { LRUCache } from 'lru-cache';
import * as z from 'zod';
import { kindFor, type Library, LibraryFault } from '../library/library.ts';

const SECRET_BYTES = 16;
/** Another server on the same folder notices a revocation within this time. */
const CACHE_MILLISECONDS = 1000;

const stored = z.object({
  name: z.string(),
  runs: z.array(z.string()).min(1),
  created: z.number(),
  expires: z.number(),
  secret: z.string(),
  view: z.string(),
});

export const idOfSecret = (secret: string): string => createHash('sha256').update(secret).digest('hex').slice(0, 16);

export const grantOf = ({ id, name, runs, created, expires }: Grant): Grant => ({ id, name, runs, created, expires });

const withoutView = (share: Share): Share => ({ ...grantOf(share), secret: share.secret });

/** A file that is damaged, or from a newer version, grants nothing. */
function decode(item: SavedItem | undefined): (Share & SharedView) | undefined {
  const { data } = stored.safeParse(item?.value);
  return item && data && { ...data, id: item.name };
}

export class Shares extends EventEmitter<{ revoked: [id: string] }> {
  private readonly kind: string;
  private readonly recent = new LRUCache<string, Promise<Share | undefined>>({ max: 1000, ttl: CACHE_MILLISECONDS });

  constructor(
    private readonly library: Library,
    root: string,
  ) {
    super();
    this.setMaxListeners(0);
    this.kind = kindFor(root, 'links');
  }

  async create({ seconds, ...shown }: ShareRequest): Promise<Share> {
    for (const { id } of (await this.all()).filter(({ expires }) => expires <= Date.now()))
      await this.library.remove(this.kind, id).catch(() => undefined);
    const [secret, created] = [randomBytes(SECRET_BYTES).toString('base64url'), Date.now()];
    const [id, value] = [idOfSecret(secret), { ...shown, secret, created, expires: created + 1000 * seconds }];
    await this.inPlainWords(id, this.library.save(this.kind, id, value, 'keep'));
    return withoutView({ ...value, id });
  }

  /** Newest first. */
  async list(): Promise<Share[]> {
    return (await this.all()).filter(({ expires }) => expires > Date.now()).sort((a, b) => b.created - a.created);
  }

  /** Undefined once it has expired or been revoked. */
  async find(id: string): Promise<Share | undefined> {
    const known = this.recent.get(id);
    const reading = known ?? this.read(id).then((share) => share && withoutView(share));
    if (!known) this.recent.set(id, reading);
    const share = await reading;
    return share && share.expires > Date.now() ? share : undefined;
  }

  async viewOf(id: string): Promise<string | undefined> {
    return (await this.read(id))?.view;
  }

  async revoke(id: string): Promise<void> {
    await this.inPlainWords(id, this.library.remove(this.kind, id));
    this.recent.delete(id);
    this.emit('revoked', id);
  }

  private async read(id: string): Promise<(Share & SharedView) | undefined> {
    return decode(await this.library.get(this.kind, id));
  }

  private async all(): Promise<Share[]> {
    const shares: Share[] = [];
    for await (const item of this.library.each(this.kind)) shares.push(...[decode(item) ?? []].flat().map(withoutView));
    return shares;
  }

  /** The library calls an item by its name, which here is an id that the user never sees. */
  private inPlainWords(id: string, change: Promise<void>): Promise<void> {
    return change.catch((error: Error) => {
      throw error instanceof LibraryFault
        ? new LibraryFault(error.kind, error.message.replace(`"${id}"`, 'The link'))
        : error;
    });
  }
}
