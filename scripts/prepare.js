// @ts-check
// `npm run prepare`. Compiles `lib/`, and builds the book too if the package is being packed.
// It may run before anything is installed, on any Node from 20, and so is plain JavaScript.

import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync, rmSync } from 'node:fs';

const COMPILE = 'tsc -p tsconfig.lib.json';

/**
 * @param {string} command
 * @param {Record<string, string>} [more] Variables of its environment.
 */
function run(command, more) {
  const env = { ...process.env, ...more };
  // Standard output is npm's, which may be printing JSON there.
  const { status } = spawnSync(command, { env, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// To install from git, npm packs a clone, and runs no script but this one. It names the folder that
// it is packing in this variable, which `npm ci` and `npm run` do not set.
const { npm_package_resolved: packed = '', npm_config_ignore_scripts: ignored } = process.env;
const isPacking = existsSync(packed) && realpathSync(packed) === realpathSync('.');

if (!isPacking) run(COMPILE);
// npm 10 runs this script in spite of `npm pack --ignore-scripts`.
else if (ignored !== 'true') {
  // The `npm ci` in there would inherit the flags of the npm that is packing.
  run('node scripts/setup.js', {
    npm_package_resolved: '',
    npm_config_dry_run: 'false',
    npm_config_global: 'false',
  });
  rmSync('lib', { recursive: true, force: true });
  run(COMPILE);
  run('node scripts/astro.ts build', { SITE_URL: '' });
}
