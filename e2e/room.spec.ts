import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { encode } from 'uqr';
import { exampleMarket } from '../src/engine/market/examples';
import { randomMarket } from '../src/engine/market/randomMarket';
import {
  atRound,
  button,
  choose,
  drop,
  expect,
  exported,
  field,
  figure,
  open,
  openTab,
  roundOf,
  status,
  tableRow,
  test,
  watch,
} from './app';

const town = exampleMarket('fixed-shares');

test('Present mode opens from a link, and follows the arrow keys and a clicker', async ({ page }) => {
  await page.goto(`#json=${encodeURIComponent(JSON.stringify(town))}&mode=present`);
  await expect(page.getByRole('figure')).toHaveAccessibleName('Bids');
  await expect(page.locator('svg[data-panel]').first()).toHaveAttribute('font-size', '20');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('figure')).toHaveAccessibleName('Highest offers');
  await page.getByRole('slider', { name: 'Scrub' }).focus();
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('figure')).toHaveAccessibleName('Average consumption');
  await atRound(page, 1000);
  await page.getByRole('figure').click();
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('figure')).toHaveAccessibleName('Highest offers');
  await page.keyboard.press('Space');
  await expect.poll(() => roundOf(page)).toBeGreaterThan(1000);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('figure')).toHaveCount(5);
});

test('Present mode has room for a line’s whole name beside a long value', async ({ page }) => {
  await open(page, exampleMarket('rationing'), 1200, { mode: 'present', chart: 'gap' });
  await expect(page.locator('svg text', { hasText: /^Lower/ })).toHaveText('Lower bound −0.03241');
});

test('the QR code holds the link, and a link too long for one has a way out', async ({ page }) => {
  await open(page, town);
  await button(page, 'Share').click();
  const { data } = encode(await field(page, 'Link').inputValue(), { ecc: 'L', border: 4 });
  const drawn = await page
    .getByRole('img', { name: 'QR code' })
    .locator('path')
    .evaluate(
      (path, size) =>
        Array.from({ length: size }, (_, y) =>
          Array.from({ length: size }, (_, x) => path.isPointInFill(new DOMPoint(x + 0.5, y + 0.5))),
        ),
      data.length,
    );
  expect(drawn).toEqual(data);

  await open(page, randomMarket({ seed: 1, consumers: 80, goods: 20, types: ['linear'] }), 0);
  await button(page, 'Share').click();
  await expect(page.getByText('too long for a QR code')).toBeVisible();
  await expect(button(page, 'Download the market file')).toBeVisible();
});

test('the embed code shows the chosen panels in another page', async ({ page, baseURL }) => {
  await open(page, town, 77);
  await button(page, 'Share').click();
  await button(page, 'Embed').click();
  await page.getByRole('checkbox', { name: 'Average consumption' }).uncheck();
  await page.getByRole('checkbox', { name: 'Edgeworth box' }).check();
  const body = await field(page, 'Embed code').inputValue();
  await page.route(`${baseURL}course`, (route) =>
    route.fulfill({
      contentType: 'text/html; charset=utf-8',
      body: `<link rel="icon" href="data:,">${body}`,
    }),
  );
  await page.goto('course');
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('figure')).toHaveText([/^Highest offers/, /^Edgeworth box/]);
  await button(frame, 'Step').click();
  await atRound(frame, 78);
  await expect(button(frame, 'Examples')).toHaveCount(0);
});

test('the theme is remembered', async ({ page }) => {
  await open(page);
  await button(page, 'Use the dark theme').click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(15, 19, 26)');
});

test('the single file, opened from disk while offline, plays a market with formulas and solves it', async ({
  page,
  browser,
  faults,
}, info) => {
  await open(page, town, 5);
  const path = info.outputPath('lab.html');
  writeFileSync(path, await exported(page, 'Offline app (HTML)'));

  const context = await browser.newContext({ offline: true, viewport: { width: 1440, height: 900 } });
  watch(context, 'file:', faults);
  const offline = await context.newPage();
  await offline.goto(pathToFileURL(path).href);
  await expect(field(offline, 'Title')).toHaveValue(town.title);
  await atRound(offline, 5);
  await field(offline, 'Utility of Family').selectOption('Formula');
  await field(offline, 'Formula for Family').fill('food^(1/3) housing^(2/3)');
  await expect(offline.locator('.katex').first()).toBeVisible();
  await expect
    .poll(() =>
      offline.evaluate(() =>
        [...document.fonts].some(({ family, status }) => family.includes('KaTeX') && status === 'loaded'),
      ),
    )
    .toBe(true);
  await choose(offline, 'Run until', 'within 1%');
  await expect(status(offline)).toContainText('Close to equilibrium');
  expect(offline.workers().length).toBeGreaterThan(0);
  await openTab(offline, 'Equilibrium');
  await expect
    .poll(async () => (await tableRow(offline, 'Prices', 'Housing')).slice(1))
    .toEqual([12.5, 12.5]);

  await drop(offline, 'class.csv', 'name,Tea,Cake\nA,1,2\nB,2,1\n');
  await button(offline, 'Use this market').click();
  writeFileSync(path, await exported(offline, 'Offline app (HTML)'));
  const copy = await context.newPage();
  await copy.goto(pathToFileURL(path).href);
  await expect(figure(copy, 'Who gets what')).toContainText('Cake');
  await context.close();
});
