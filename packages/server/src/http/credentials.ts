/** What a request shows to say who sent it: the token or a link's secret, as a bearer or as the cookie that it bought. */
import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import type { Share } from '@crumple/analysis';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { pathOfRun } from '../runs/served-run.ts';
import { idOfSecret, type Shares } from '../sharing/shares.ts';

const SHARE_COOKIE = /^crumple-share-([\da-f]{16})$/;
/** Of a browser's links, so many of the newest count. */
const MOST_SHARE_COOKIES = 50;

export interface Caller {
  /** Whether it has the token. */
  readonly isOwner: boolean;
  /** The links that it holds and that are good at this moment. */
  shares(): Promise<Share[]>;
  mayRead(run: string): Promise<boolean>;
}

function isSame(given: string | undefined, secret: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return given !== undefined && timingSafeEqual(digest(given), digest(secret));
}

const derive = (secret: string, purpose: string): string =>
  createHmac('sha256', secret).update(purpose).digest('base64url');

const bearerOf = ({ headers }: FastifyRequest): string | undefined =>
  /^bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1];

const shareCookiesOf = ({ cookies }: FastifyRequest): { name: string; id: string }[] =>
  Object.keys(cookies).flatMap((name) => {
    const id = SHARE_COOKIE.exec(name)?.[1];
    return id ? { name, id } : [];
  });

export class Credentials {
  /** Browsers share cookies between ports, so two servers behind two tunnels need two names. */
  private readonly cookieName: string;

  constructor(
    private readonly token: string,
    private readonly shares: Shares,
  ) {
    this.cookieName = `crumple-${derive(token, 'name').slice(0, 8)}`;
  }

  callerOf(request: FastifyRequest): Caller {
    const isOwner =
      isSame(bearerOf(request), this.token) || isSame(request.cookies[this.cookieName], derive(this.token, 'session'));
    const shares = async (): Promise<Share[]> => {
      const byCookie = shareCookiesOf(request)
        .slice(-MOST_SHARE_COOKIES)
        .map(async ({ name, id }) => {
          const share = await this.shares.find(id);
          return share && isSame(request.cookies[name], derive(share.secret, 'session')) ? share : undefined;
        });
      const held = (await Promise.all([this.shareOfBearer(request), ...byCookie])).flatMap((share) => share ?? []);
      return [...new Map(held.map((share) => [share.id, share])).values()];
    };
    const mayRead = async (run: string): Promise<boolean> =>
      isOwner || (await shares()).some(({ runs }) => runs.includes(pathOfRun(run)));
    return { isOwner, shares, mayRead };
  }

  async shareOfBearer(request: FastifyRequest): Promise<Share | undefined> {
    const bearer = bearerOf(request);
    const share =
      bearer === undefined || isSame(bearer, this.token) ? undefined : await this.shares.find(idOfSecret(bearer));
    return share && isSame(bearer, share.secret) ? share : undefined;
  }

  /** Gives the cookie for the request's bearer. False if that is worth none. */
  async exchange(request: FastifyRequest, reply: FastifyReply): Promise<boolean> {
    const secure = request.protocol === 'https' || (request.headers.origin?.startsWith('https:') ?? false);
    // With no Path, a cookie covers the folder of this route, under whatever prefix a proxy puts before it.
    const attributes = { httpOnly: true, sameSite: 'strict', secure } as const;
    const share = await this.shareOfBearer(request);
    if (share) {
      const maxAge = Math.ceil((share.expires - Date.now()) / 1000);
      reply.setCookie(`crumple-share-${share.id}`, derive(share.secret, 'session'), { ...attributes, maxAge });
    } else if (request.caller.isOwner) {
      reply.setCookie(this.cookieName, derive(this.token, 'session'), attributes);
    }
    return share !== undefined || request.caller.isOwner;
  }
}
