/** npm runs this before it packs, and when it installs from a git URL. */
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, root } from './prepare.mjs';

const { env } = process;

/** To prepare a clone, npm installs it with the user's `--global`, which links the command to a folder that it then deletes. */
function undoLinkToClone() {
  if (env.npm_config_global !== 'true' || !root.includes('git-clone')) return;
  const installed = join(
    env.npm_config_global_prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules',
    env.npm_package_name,
  );
  if (
    !lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink() ||
    realpathSync(installed) !== realpathSync(root)
  )
    return;
  unlinkSync(installed);
  mkdirSync(installed);
}

undoLinkToClone();
// pnpm runs it after every install of its own.
if (!env.npm_config_user_agent?.startsWith('pnpm')) build();
