/** The certificate of the built-in HTTPS: the one that is given, or a self-signed one. */
import { createHash, createPrivateKey, X509Certificate } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { TextFile } from '@crumple/analysis';
import { InputError } from '@crumple/dbformat';
import { fileError } from '../files/disk-file.ts';
import { dataFolder } from '../files/user-folders.ts';
import { writeWhole } from '../files/write-whole.ts';
import { tell } from './output.ts';

const DAY_MILLISECONDS = 86_400_000;
const RENEWAL_DAYS = 30;

export interface Certificate {
  readonly cert: string;
  readonly key: string;
  /** Of a self-signed one, for the user to compare with what the browser shows. */
  readonly fingerprint?: string;
}

const daysLeft = ({ validTo }: X509Certificate): number => (Date.parse(validTo) - Date.now()) / DAY_MILLISECONDS;

async function readPem<Parsed>(path: string, parse: (text: string) => Parsed, noun: string): Promise<[string, Parsed]> {
  const { text } = new TextFile(
    path,
    await readFile(path).catch((error: unknown) => Promise.reject(fileError(path, error))),
  );
  try {
    return [text, parse(text)];
  } catch {
    throw new InputError(`${path} does not hold ${noun}.`);
  }
}

async function readPair(certPath: string, keyPath: string): Promise<Certificate & { parsed: X509Certificate }> {
  const [cert, parsed] = await readPem(certPath, (text) => new X509Certificate(text), 'a certificate in PEM');
  const [key, secret] = await readPem(keyPath, createPrivateKey, 'a private key in PEM without a passphrase');
  if (!parsed.checkPrivateKey(secret))
    throw new InputError(`The key in ${keyPath} does not belong to the first certificate in ${certPath}.`);
  return { cert, key, parsed };
}

export async function givenCertificate(certPath: string, keyPath = certPath): Promise<Certificate> {
  const { cert, key, parsed } = await readPair(certPath, keyPath);
  if (daysLeft(parsed) < 0) tell(`Warning: ${certPath} expired on ${parsed.validTo}, and browsers will object to it.`);
  return { cert, key };
}

/** It is kept for each set of names, so that an exception made in a browser lasts. */
export async function selfSignedCertificate(hostNames: readonly string[]): Promise<Certificate> {
  const names = [...new Set(['localhost', '127.0.0.1', ...hostNames.map((name) => name.toLowerCase())])].sort();
  const folder = join(dataFolder(), 'certificates');
  const path = join(folder, `${createHash('sha256').update(names.join()).digest('hex').slice(0, 16)}.pem`);
  const kept = await readPair(path, path).catch(() => undefined);
  if (!kept || daysLeft(kept.parsed) < RENEWAL_DAYS) {
    // It is large, and needed once a year.
    const { makeCertificate } = await import('./self-signed.ts');
    const pem = await makeCertificate(names);
    await mkdir(folder, { recursive: true, mode: 0o700 })
      .then(() => writeWhole(path, pem, 'replace'))
      .catch((error: unknown) => Promise.reject(fileError(path, error, 'written')));
  }
  const { cert, key, parsed } = await readPair(path, path);
  return { cert, key, fingerprint: parsed.fingerprint256 };
}
