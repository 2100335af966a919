// Makes sure that the browser tests will find a Chromium.
import { spawnSync } from 'node:child_process';
import { installFromDebian } from './debian.mjs';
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
if (!findChromium()) installFromDebian(['chromium']);
if (!findChromium()) {
  console.error(
    'No Chromium could be found or installed. Install one, and put it on PATH or name it in CHROMIUM_PATH.',
  );
  process.exit(1);
}
console.log(`Testing with ${findChromium()}`);
