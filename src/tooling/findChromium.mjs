import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findProgram } from './debian.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** Keeps the browser from calling home while it is tested. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  // The address bar's pop-ups are web pages, and drawing them for each new window doubles a test's time. This list replaces Playwright's own.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,MediaRouter,OptimizationHints,PaintHolding,Translate',
];

/**
 * The setting CHROMIUM_PATH, then PATH, then Playwright's own browser.
 * @returns {string | undefined}
 */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting))
    throw new Error(`CHROMIUM_PATH is ${setting}, which does not exist. Correct or unset it.`);
  return setting || findProgram(NAMES) || [chromium.executablePath()].find((path) => existsSync(path));
}
