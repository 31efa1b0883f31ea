import { isIP } from 'node:net';
import { generate } from 'selfsigned';

const DAY_MILLISECONDS = 86_400_000;
const VALID_DAYS = 365;

/** With its key, in PEM. It is no authority, so trusting it vouches for nothing else. */
export async function makeCertificate(names: readonly string[]): Promise<string> {
  const altNames = names.map((name) =>
    isIP(name) ? { type: 7 as const, ip: name } : { type: 2 as const, value: name },
  );
  const made = await generate([{ name: 'commonName', value: 'Crumple' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() - DAY_MILLISECONDS),
    notAfterDate: new Date(Date.now() + VALID_DAYS * DAY_MILLISECONDS),
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames },
    ],
  });
  return `${made.cert.trim()}\n${made.private.trim()}\n`;
}
