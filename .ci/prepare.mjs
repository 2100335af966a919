// npm runs this before it packs the project, or installs it from git. The package holds only what is built.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** @param {string} command */
function run(command) {
  // npm pack prints the name of its file, which scripts read, so all else goes to standard error.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync('node_modules/vite')) run('node .ci/install.mjs');
run('node node_modules/vite/bin/vite.js build --app --logLevel warn');
