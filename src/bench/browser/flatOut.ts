import type { Page } from '@playwright/test';
import { largest } from '../../engine/numerics/vectors';
import { NAMED_TYPES } from '../../engine/utilities/families';
import { seeded } from '../markets';
import { atMost, short } from '../row';
import { browserRow, pageAt, STATUS } from './site';

declare global {
  interface Performance {
    measureUserAgentSpecificMemory(): Promise<{ bytes: number }>;
  }
}

/** Presses Play, again whenever it stops by itself, and Pause once past the round. Gives the milliseconds of each task over 50 ms. */
async function playPast(page: Page, round: number): Promise<number[]> {
  const play = await page.getByRole('button', { name: 'Play', exact: true }).elementHandle();
  return page.evaluate(
    async ({ button, status, goal }) => {
      const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
      const tasks: number[] = [];
      const observer = new PerformanceObserver((list) =>
        tasks.push(...list.getEntries().map(({ duration }) => duration)),
      );
      observer.observe({ type: 'longtask' });
      await sleep(0);
      const control = button as HTMLElement;
      const isPlaying = (): boolean => !control.textContent.includes('Play');
      while (Number(document.querySelector<HTMLElement>(status)?.dataset.round) < goal) {
        if (!isPlaying()) control.click();
        await sleep(20);
      }
      if (isPlaying()) control.click();
      await sleep(500);

      // A long task of our own shows that they are being reported.
      const heard = tasks.length;
      for (const end = performance.now() + 70; performance.now() < end;);
      await sleep(200);
      observer.disconnect();
      if (tasks.length === heard) throw new Error('This browser does not report long tasks.');
      return tasks.slice(0, heard);
    },
    { button: play, status: STATUS, goal: round },
  );
}

const megabytes = async (page: Page): Promise<number> =>
  (await page.evaluate(() => performance.measureUserAgentSpecificMemory())).bytes / 1e6;

export const flatOut = browserRow('In Chromium, 10 × 5 playing flat out', async function* (site) {
  for (const [name, types] of [
    ['Linear', ['linear']],
    ['All families', NAMED_TYPES],
  ] as const) {
    const page = await pageAt(site, seeded([10, 5], types), 1000);
    await page.getByLabel('Speed', { exact: true }).selectOption('Flat out');
    const tasks = await playPast(page, 1e6);
    const early = await megabytes(page);
    tasks.push(...(await playPast(page, 1e7)));
    const late = await megabytes(page);
    await page.close();
    yield {
      what: `${name}: main-thread tasks over 50 ms${tasks.length > 0 ? `, the longest ${short(largest(tasks))} ms` : ''}`,
      figure: short(tasks.length),
      target: atMost(tasks.length, 0),
    };
    yield {
      what: `${name}: memory after 10⁷ rounds over 10⁶, ${short(late)} and ${short(early)} MB`,
      figure: short(late / early),
      target: atMost(late / early, 1.2),
    };
  }
});
