// Installs the locked packages, unless they are already there.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.installed-from';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(
    `This is Node ${process.versions.node}, and the build needs 20.19 or newer. Update Node and try again.`,
  );
  process.exit(1);
}

const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lock) {
  console.log('Installing packages…');
  // Under npm install --global or npm pack --dry-run, these settings would be inherited.
  const here = '--global=false --location=project --prefix . --dry-run=false';
  const { status } = spawnSync(`npm ci --include=dev --ignore-scripts --no-audit --no-fund ${here}`, {
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, lock);
}
