// Makes sure that the browser tests will find a Chromium.
import { spawnSync } from 'node:child_process';
import { findChromium } from './findChromium.mjs';

const DOWNLOAD_MILLISECONDS = 300_000;

if (!findChromium()) {
  console.log('No Chromium found. Trying Playwright’s own…');
  spawnSync('npx playwright install chromium --no-shell', {
    shell: true,
    stdio: 'inherit',
    timeout: DOWNLOAD_MILLISECONDS,
  });
}
if (!findChromium() && process.getuid?.() === 0) {
  console.log('Trying Debian’s package…');
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync('apt-get update && apt-get install -y --no-install-recommends chromium fonts-dejavu-core', {
    shell: true,
    stdio: 'inherit',
    env,
  });
}
if (!findChromium()) {
  console.error(
    'No Chromium could be found or installed. Install one, and put it on PATH or name it in CHROMIUM_PATH.',
  );
  process.exit(1);
}
console.log(`Testing with ${findChromium()}`);
