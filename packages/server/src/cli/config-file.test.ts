import { writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '@crumple/dbformat';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../testing/ramp.ts';
import { readConfiguration } from './config-file.ts';

const folder = scratchFolder(afterAll);
const path = join(folder, 'site.toml');
const read = (bytes) => {
  writeFileSync(path, bytes);
  return readConfiguration(path);
};

const TEXT =
  '# Für alle\ndir = "~/jobs"\nPort = 7500\nHTTPS = true\nidle = "1.5 Hours"\nallow_host = ["a", "b"]\nio = "READ"\nlog = "logs/all"\nsocketMode = 660\n';

test.each([
  ['UTF-8', TEXT],
  ['a mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
])('a file with %s has its settings, in any letter case', (_, bytes) => {
  expect(read(bytes)).toEqual({
    dir: join(homedir(), 'jobs'),
    port: 7500,
    https: true,
    idle: 5_400_000,
    allowHost: ['a', 'b'],
    io: 'read',
    log: join(folder, 'logs/all'),
    socketMode: '660',
  });
});

test.each([
  ['port = 1\nhost = head', ', line 2: '],
  ['prot = 1', ' has no setting "prot"; they are dir, port, '],
  ['token = "x"', ' has no setting "token"'],
  ['port = 1\nPORT = 2', ' sets port twice.'],
  ['port = 70000', ': port cannot be 70000. Give a whole number from 0 to 65535.'],
  ['port = [1, 2]', ': port cannot be [1,2]. Give one number'],
  ['idle = 30', ': idle cannot be 30. Give a time from 1s to 24d, with its unit'],
  ['https = "false"', ': https cannot be "false". Give true or false'],
  ['host = ""', ': host cannot be "".'],
  ['url = "https://a.test/?x"', ': url cannot be "https://a.test/?x". Give an address'],
  ['[port]\na = 1', ': port cannot be '],
  ['#'.repeat(100_001), ' is too large'],
])('a fault is named (%#)', (text, message) => {
  expect(() => read(text)).toThrow(path + message);
});

test('any edit gives settings or an error that names the file', () => {
  const edit = fc.tuple(
    fc.nat(TEXT.length),
    fc.nat(4),
    fc.string({ unit: fc.constantFrom(...'"\'[]{}=.,\n\\ 1a'), maxLength: 4 }),
  );
  const property = fc.property(edit, ([at, length, text]) => {
    try {
      read(TEXT.slice(0, at) + text + TEXT.slice(at + length));
    } catch (error) {
      expect([error instanceof InputError, error.message.startsWith(path)]).toEqual([true, true]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
