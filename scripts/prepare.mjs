/** Installing and building, with nothing but Node. Plain JavaScript, because it runs before any tool is installed. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the repository, and stops with it if it fails. Its output is progress, so it goes to standard error. */
export function run(command, args, options = {}) {
  const shell = process.platform === 'win32' && command !== process.execPath;
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], shell, ...options });
  if (status === 0) return;
  console.error(`"${[command, ...args].join(' ')}" failed${error ? `: ${error.message}` : '.'}`);
  process.exit(status ?? 1);
}

/** Does the work unless the stamp shows that it was done for these same files. */
function unlessCurrent(stamp, files, work) {
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  const path = join(root, stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  work();
  writeFileSync(path, digest);
}

function filesUnder(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesUnder(path);
    return entry.isFile() && !entry.name.endsWith('.test.ts') ? path : [];
  });
}

export function install() {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  // During a global install, npx would inherit that and look for pnpm in the wrong place.
  const local = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|(global_|local_)?prefix)$/i.test(name),
  );
  unlessCurrent('node_modules/.installed', ['pnpm-lock.yaml'], () =>
    // CI=true keeps pnpm from asking questions.
    run('npx', ['-y', packageManager, 'install', '--frozen-lockfile', '--prod=false', '--ignore-scripts'], {
      env: { ...Object.fromEntries(local), CI: 'true' },
    }),
  );
}

export function build() {
  install();
  const sources = ['package.json', 'pnpm-lock.yaml', 'scripts/bundle.mjs', ...filesUnder('packages')];
  unlessCurrent('dist/.built', sources, () => run(process.execPath, ['scripts/bundle.mjs']));
}
