import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { sum } from '../../engine/numerics/vectors';
import { atMost, short } from '../row';
import { blankPage, browserRow } from './site';

const kilobytes = (path: string): number => gzipSync(readFileSync(join('dist', path))).length / 1e3;

export const firstChart = browserRow(
  'JavaScript needed for the first chart, in gzipped kB',
  async function* (site) {
    const page = await blankPage(site);
    const chart = page.locator('figure svg[data-panel] path').first();
    const needed = new Set<string>();
    const heldBack = new Set<string>();
    await page.route('**/*.js', (route) => {
      const { pathname } = new URL(route.request().url());
      if (needed.has(pathname)) return route.continue();
      heldBack.add(pathname);
    });
    // Every script is held back, and they are let through one by one until a chart appears.
    for (;;) {
      heldBack.clear();
      await page.goto('about:blank');
      await page.goto(site.address, { waitUntil: 'commit' });
      const drawn = await chart.waitFor({ state: 'attached', timeout: 3000 }).then(
        () => true,
        () => false,
      );
      if (drawn) break;
      const [next] = heldBack;
      if (next === undefined) throw new Error('No chart appears, though no script is held back.');
      needed.add(next);
    }
    for (const path of needed) yield { what: path, figure: short(kilobytes(path)) };
    const total = sum([...needed].map(kilobytes));
    yield { what: 'In all', figure: short(total), target: atMost(total, 300) };
  },
);
