/** Keeps out pages of other sites, which a browser would otherwise send here with its cookies. */
import { isIP } from 'node:net';
import type { FastifyRequest } from 'fastify';
import { HttpError } from './failures.ts';

export interface OriginOptions {
  /** Names that the server is reached by, besides localhost and plain addresses. */
  readonly hostNames: readonly string[];
  /** More such names, which the user vouches for. A proxy at one of them may put another name in `Host`. */
  readonly allowedHosts: readonly string[];
  /** The address that a proxy gives it. */
  readonly url?: URL;
}

/** Without its port. Empty if it is no host at all. */
function nameOf(host: string): string {
  const [, bracketed, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(host.toLowerCase()) ?? [];
  return bracketed ?? plain ?? '';
}

function isAmong(host: string, names: readonly string[]): boolean {
  return nameOf(host) !== '' && names.map(nameOf).includes(nameOf(host));
}

/** A page elsewhere can point its own name at this machine, but it cannot do that with an address. Any port goes: a tunnel changes it. */
function isKnownHost(host: string, { hostNames, allowedHosts, url }: OriginOptions): boolean {
  return isIP(nameOf(host)) !== 0 || isAmong(host, ['localhost', url?.host ?? '', ...hostNames, ...allowedHosts]);
}

function isKnownOrigin(origin: string, host: string, { allowedHosts, url }: OriginOptions): boolean {
  const site = /^https?:\/\/(.+)$/.exec(origin)?.[1];
  if (site === undefined) return false;
  return site.toLowerCase() === host.toLowerCase() || origin === url?.origin || isAmong(site, allowedHosts);
}

export function checkOrigin({ headers: { host = '', origin } }: FastifyRequest, options: OriginOptions): void {
  if (!isKnownHost(host, options))
    throw new HttpError(
      403,
      'This server does not answer to that host name. Start it with --allow-host NAME to add one.',
    );
  if (origin !== undefined && !isKnownOrigin(origin, host, options))
    throw new HttpError(
      403,
      'Requests from other sites are refused; behind a proxy, start Crumple with --url ADDRESS.',
    );
}
