import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The first of these programs that is on PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/**
 * Does nothing unless run as root.
 * @param {string[]} packages
 * @returns {void}
 */
export function installFromDebian(packages) {
  if (process.getuid?.() !== 0) return;
  console.log(`Trying Debian’s ${packages.join(', ')}…`);
  spawnSync(
    `apt-get update && apt-get install -y --no-install-recommends ${packages.join(' ')} fonts-dejavu-core`,
    {
      shell: true,
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    },
  );
}
