import type { Locator } from '@playwright/test';
import { EXAMPLES } from '../../engine/market/examples';
import type { Market } from '../../engine/market/market';
import { seededRandom } from '../../engine/numerics/random';
import { largest, range } from '../../engine/numerics/vectors';
import { atMost, median, short, type Finding } from '../row';
import { browserRow, pageAt, type Site } from './site';

const TRIES = 9;
const TARGET_MILLISECONDS = 100;

/**
 * Milliseconds from setting a control to the painted frame in which the charts have changed and have
 * reached the round that is wanted.
 */
function timeToRedraw(control: Locator, value: string): Promise<number> {
  return control.evaluate(async (input: HTMLInputElement, typed) => {
    const drawn = () =>
      [...document.querySelectorAll('figure [data-summary]')].map(({ textContent }) => textContent).join();
    const hasArrived = () => !document.querySelector('[data-round][data-passing]');
    await new Promise((resolve) => setTimeout(resolve, 600));
    const [before, start] = [drawn(), performance.now()];
    await new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => {
        if (drawn() === before || !hasArrived()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(resolve));
      });
      observer.observe(document.body, { subtree: true, characterData: true, attributes: true });
      // React notices only a value that is set past its own hook on the element.
      Reflect.set(HTMLInputElement.prototype, 'value', typed, input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });
    return performance.now() - start;
  }, value);
}

async function editTimes(site: Site, market: Market): Promise<number[]> {
  const page = await pageAt(site, market, 10_000);
  const { name, wealth } = market.consumers[0];
  const box = page.getByRole('textbox', { name: `Wealth of ${name}`, exact: true });
  const times: number[] = [];
  for (const k of range(TRIES)) times.push(await timeToRedraw(box, (wealth * (1.1 + k / 10)).toPrecision(3)));
  await page.close();
  return times;
}

async function scrubTimes(site: Site, market: Market): Promise<number[]> {
  const page = await pageAt(site, market, 1_000_000);
  const slider = page.getByRole('slider', { name: 'Scrub through the rounds' });
  const random = seededRandom(1);
  const times: number[] = [];
  for (const k of range(TRIES))
    times.push(await timeToRedraw(slider, String(Math.log10((1e6 * (k + random())) / TRIES))));
  await page.close();
  return times;
}

const finding = (what: string, times: number[]): Finding => ({
  what: `${what} (slowest try ${short(largest(times))})`,
  figure: short(median(times)),
  target: atMost(median(times), TARGET_MILLISECONDS),
});

export const response = browserRow(
  `In Chromium, milliseconds to the painted charts: an edit at round 10,000, and a scrub among 10⁶ (medians of ${TRIES})`,
  async function* (site) {
    for (const { market } of EXAMPLES) {
      yield finding(`${market.title}: edit`, await editTimes(site, market));
      yield finding(`${market.title}: scrub`, await scrubTimes(site, market));
    }
  },
);
