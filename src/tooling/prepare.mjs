// npm runs this before it packs the project, or installs it from git. The package holds only what is built.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} command */
function run(command) {
  // npm pack prints the name of its file, which scripts read, so all else goes to standard error.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Under `npm install --global git+…`, npm prepares its temporary clone with --global too. That puts a link to the
 * clone where the package is to go, and the package is then deleted with the clone. A folder there mends it.
 */
function replaceLinkToClone() {
  const {
    _PACOTE_NO_PREPARE_: fromGit,
    npm_config_global_prefix: prefix,
    npm_package_name: name,
  } = process.env;
  if (!fromGit || !prefix || !name) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync('.'))
    return;
  unlinkSync(place);
  mkdirSync(place);
}

replaceLinkToClone();
if (!existsSync('node_modules/vite')) run('node src/tooling/install.mjs');
run('node node_modules/vite/bin/vite.js build --app --logLevel warn');
