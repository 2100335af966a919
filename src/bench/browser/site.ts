import { chromium, type Browser, type Page } from '@playwright/test';
import { preview } from 'vite';
import { findChromium, QUIET_FLAGS } from '../../tooling/findChromium.mjs';
import type { Market } from '../../engine/market/market';
import { sceneFragment } from '../../formats/scene/link';
import type { Finding, Row } from '../row';

export const STATUS = '[data-round]';

export interface Site {
  browser: Browser;
  address: string;
}

/** A page may measure its memory, workers included, only when it is isolated in this way. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** A row that is measured in Chromium, on the production build. */
export function browserRow(title: string, measure: (site: Site) => AsyncIterable<Finding>): Row {
  return {
    title,
    async *measure() {
      const executablePath = findChromium();
      if (!executablePath) {
        yield { what: 'This needs Chromium on the PATH, or in CHROMIUM_PATH', figure: 'skipped' };
        return;
      }
      const server = await preview({
        configFile: false,
        preview: { host: '127.0.0.1', port: 0, headers: ISOLATION },
      });
      const browser = await chromium.launch({
        executablePath,
        args: [...QUIET_FLAGS, '--enable-blink-features=ForceEagerMeasureMemory'],
      });
      try {
        yield* measure({ browser, address: server.resolvedUrls?.local[0] ?? '' });
      } finally {
        await browser.close();
        await server.close();
      }
    },
  };
}

export const blankPage = ({ browser }: Site): Promise<Page> =>
  browser.newPage({ viewport: { width: 1440, height: 900 } });

/** A fresh page that has drawn this round, and loaded all that it will. */
export async function pageAt(site: Site, market: Market, round: number): Promise<Page> {
  const page = await blankPage(site);
  await page.goto(site.address + sceneFragment({ market, round, view: {} }));
  await page.waitForSelector(`[data-round="${round}"]`, { timeout: 300_000 });
  await page.waitForLoadState('networkidle');
  return page;
}
