import { solveMarket } from '../src/api/compute';
import { startRun } from '../src/engine/dynamics/algorithms';
import { advanceUntilWithin } from '../src/engine/dynamics/run';
import { exampleMarket } from '../src/engine/market/examples';
import { marketOfStep } from '../src/formats/scene/lesson';
import { formatNumber } from '../src/formats/text/numberText';
import { LESSONS } from '../src/ui/lessons/catalogue';
import {
  atRound,
  button,
  choose,
  downloaded,
  drop,
  expect,
  field,
  figure,
  goToRound,
  open,
  openTab,
  PHONE,
  plotsOf,
  PROJECTOR,
  reportAt,
  scrolling,
  settled,
  test,
} from './app';

const near = (value, expected, share = 1e-6) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(share * Math.abs(expected));

/**
 * What each lesson claims, checked against the engine. A step gives its market, its round's `report`, its
 * `gale` and `fisher`, the `answer` that the screen revealed there, and `says`, which looks for numbers in its text.
 */
const CLAIMS = {
  equilibrium([free, played, explained, richer]) {
    expect(free.report.overdemand).toBeGreaterThan(1);
    const [food, housing] = played.gale.prices;
    expect([played.answer, housing > food]).toEqual(['Housing', true]);
    near(5 * food, 2 * housing);
    played.says(...played.report.prices, food, housing);
    near(explained.gale.allocation[0][0] + explained.gale.allocation[1][0], 5);
    explained.says(...explained.gale.allocation[0], explained.market.consumers[0].wealth);
    expect([richer.answer, richer.gale.utilities[1] < played.gale.utilities[1]]).toEqual([
      'They are worse off',
      true,
    ]);
    richer.says(...richer.gale.prices, richer.gale.utilities[1]);
  },
  'one-round'([demand, sale, , , update, first]) {
    const { bids, demands, round } = demand.report;
    demand.says(bids[0], demands[0]);
    expect(bids[2]).toBeGreaterThan(bids[0]);
    const worth = 5 * sale.report.prices[0] + 2 * sale.report.prices[1];
    expect(worth).toBeGreaterThan(30 + 20);
    sale.says(bids[2], bids[0], 5, 0, worth);
    const next = reportAt(update.market, round + 1).bids[0];
    expect([update.answer, next < bids[0]]).toEqual(['It will fall', true]);
    update.says(bids[0], next);
    const leap = reportAt(first.market, 1).bids[0];
    first.says(0, 2 * leap, leap);
  },
  substitutes([, corner, , surplus]) {
    expect([
      corner.answer,
      corner.gale.allocation.map((bundle) => bundle.map((amount) => amount > 1e-9)),
    ]).toEqual([
      'Each buys only one of them',
      [
        [false, true],
        [true, false],
      ],
    ]);
    corner.says(...corner.gale.prices);
    const used = surplus.gale.allocation[0][1] + surplus.gale.allocation[1][1];
    expect([surplus.answer, surplus.gale.prices[1], used < 8]).toEqual(['Nothing', 0, true]);
    surplus.says(used, 0, 10 / 3);
  },
  auctioneer([central, auction, losing]) {
    expect(auction.answer).toBe('At the same prices');
    for (const step of [central, auction]) {
      step.gale.prices.forEach((price, good) => near(step.report.prices[good], price, 0.02));
      step.says(...step.report.prices);
    }
    expect([losing.answer, losing.gale.allocation[0][0]]).toEqual(['It settles part of the way up', 0]);
    near(losing.report.bids[0], losing.gale.prices[1] / 3, 0.1);
    expect(losing.report.bids[0]).toBeLessThan(0.6 * losing.report.prices[0]);
    losing.says(losing.report.bids[0]);
  },
  'on-average'([, sale, average, early]) {
    expect([sale.answer, sale.report.bids[0] === sale.report.bids[2]]).toEqual([
      'One of them gets all the food',
      false,
    ]);
    sale.says(0, 5);
    const foodOf = ({ report }) => report.averageConsumption[0] + report.averageConsumption[2];
    expect(average.answer).toBe('It ends up about equal');
    near(foodOf(average), 5, 0.01);
    near(average.report.averageConsumption[0], average.gale.allocation[0][0], 0.02);
    average.says(foodOf(average));
    expect(Math.abs(foodOf(early) - 5)).toBeGreaterThan(0.5);
    early.says(foodOf(early));
  },
  confidence([start, before, after, stuck, race]) {
    start.says(Math.sqrt(1001));
    expect(after.answer).toBe('By ten');
    near(before.report.bound / after.report.bound, 10, 0.05);
    after.says(after.report.tlr - after.gale.welfare);
    expect(stuck.answer).toBe('Bids settle, but demand stays high');
    const later = reportAt(stuck.market, 1_000_000);
    near(later.overdemand, stuck.report.overdemand, 0.01);
    near(later.prices[0], stuck.report.prices[0], 0.01);
    expect(later.overdemand).toBeGreaterThan(0.1);
    stuck.says(stuck.report.prices[0], stuck.gale.prices[0]);
    const roundsWith = (confidence) => {
      const run = startRun({ ...race.market, auction: { confidence } });
      return advanceUntilWithin(run, 0.01, 100_000) ? run.round : Infinity;
    };
    expect(roundsWith({ type: 'logarithmic' })).toBeLessThan(roundsWith({ type: 'power' }));
  },
  'fisher-and-gale'([, half, both]) {
    expect(half.answer).toBe('Half of it');
    near(half.gale.spending[1], half.market.consumers[1].wealth / 2);
    half.says(half.gale.spending[1], 0.5);
    expect([both.answer, both.fisher.prices.every((price, good) => price > both.gale.prices[good])]).toEqual([
      'Fisher’s',
      true,
    ]);
    near(both.report.prices[0], both.gale.prices[0], 0.02);
    both.says(
      both.fisher.prices[0],
      both.gale.prices[0],
      both.fisher.allocation[1][0],
      both.gale.allocation[1][0],
    );
  },
  'utility-prices'([plain, doubled, , raised, richer]) {
    expect(doubled.answer).toBe('Their q halves, and nothing else');
    near(doubled.gale.utilityPrices[0], plain.gale.utilityPrices[0] / 2);
    near(doubled.gale.allocation[0][0], plain.gale.allocation[0][0]);
    doubled.says(doubled.gale.utilityPrices[0], plain.gale.prices[0]);
    const [spender, saver] = raised.fisher.utilityPrices.map(
      (price, i) => price / raised.gale.utilityPrices[i],
    );
    expect([raised.answer, saver > spender && spender > 1]).toEqual(['Raise it', true]);
    raised.says(raised.fisher.utilityPrices[1], richer.market.consumers[1].wealth);
    near(richer.gale.prices[0], raised.fisher.prices[0]);
    richer.says(raised.fisher.prices[0], raised.fisher.allocation[1][0]);
  },
};

const panelOf = (page) => page.getByRole('region', { name: 'Lesson' });

for (const { id, title, load } of LESSONS) {
  test(`“${title}” can be walked to its end, and its claims hold`, async ({ page }) => {
    const lesson = await load();
    expect(lesson.steps.some(({ question }) => question)).toBe(true);
    await open(page);
    await field(page, 'Wealth of Chef').fill('8,5');
    await choose(page, 'Lessons', title);
    const panel = panelOf(page);
    const seen = [];
    for (const [place, step] of lesson.steps.entries()) {
      await expect(panel).toContainText(`step ${place + 1} of`);
      await atRound(page, step.round);
      await expect(panel).not.toContainText(/[…{}[\]]|Restore the step/);
      await settled(page);
      await expect(page.getByRole('figure').first()).toBeVisible();
      const market = marketOfStep(lesson, place);
      const words = (await panel.locator('[data-lesson-text]').allTextContents())
        .join(' ')
        .split(/[.,;:]?(?:\s|$)/);
      seen.push({
        market,
        report: reportAt(market, step.round),
        ...solveMarket(market),
        answer: /(?:answer is|rightly:) “(.*)”/.exec(await panel.textContent())?.[1],
        says: (...values) =>
          expect(words).toEqual(expect.arrayContaining(values.map((value) => formatNumber(value)))),
      });
      if (step.question) await button(panel, step.question.choices[0]).click();
      await panel.getByRole('button', { name: /^(Next|See what happens|Finish)$/ }).click();
    }
    CLAIMS[id](seen);

    await expect(panel).toHaveCount(0);
    await expect(field(page, 'Wealth of Chef')).toHaveValue('8,5');
    await button(page, 'Undo').click();
    await expect(field(page, 'Wealth of Chef')).toHaveValue('8');
  });
}

for (const [screen, device, mode, narrowest] of [
  ['on a projector', PROJECTOR, '&mode=present', 300],
  ['on a phone', PHONE, '', 220],
]) {
  test.describe(screen, () => {
    test.use(device);
    test('every step of every lesson shows its text, its choices and its figure with no scrolling', async ({
      page,
    }) => {
      for (const { id, load } of LESSONS) {
        await page.goto(`?${id}#lesson=${id}${mode}`);
        const panel = panelOf(page);
        for (const [place, { round, question }] of (await load()).steps.entries()) {
          const where = `${id}, step ${place + 1}`;
          await expect(panel).toContainText(`step ${place + 1} of`);
          await atRound(page, round);
          await expect(panel).not.toContainText('…');
          await settled(page);
          await page.getByRole('figure').first().waitFor();
          for (const part of await page.locator('figure, [data-lesson-text], [data-step] button').all())
            await expect.soft(part, where).toBeInViewport({ ratio: 0.99 });
          expect.soft(await scrolling(page), where).toEqual([]);
          expect
            .soft(
              (await plotsOf(page)).filter(({ width }) => width < narrowest),
              where,
            )
            .toEqual([]);
          if (mode) await expect.soft(panel.locator('[data-step]'), where).toHaveCSS('font-size', '20px');
          if (question) await button(panel, question.choices[question.answer]).click();
          await panel.getByRole('button', { name: /^(Next|See what happens|Finish)$/ }).click();
        }
      }
    });
  });
}

test('a lesson’s numbers follow an edit, and a reload in a lesson still gives back the user’s market', async ({
  page,
}) => {
  await open(page, { ...exampleMarket('sated'), title: 'From a friend' });
  await choose(page, 'Lessons', 'What an equilibrium is');
  await button(page, 'See what happens').click();
  await field(page, 'Supply of Food from Town').fill('10');
  await expect(panelOf(page)).toContainText('2.5 and 12.5');
  await button(page, 'Restore the step').click();
  await expect(panelOf(page)).toContainText(': 5 and 12.5');
  await button(page, 'Reset').click();
  await atRound(page, 0);
  await expect(panelOf(page)).toContainText(/After 10,000 rounds.*The text is about round 10,000/);
  await button(page, 'rounds').hover();
  await expect(page.getByRole('tooltip')).toContainText('One turn of the auction');

  await page.reload();
  await expect(panelOf(page)).toContainText('step 2 of');
  await button(page, 'Leave the lesson').click();
  await expect(field(page, 'Title')).toHaveValue('From a friend');
});

test('a teacher captures a lesson, and shares it as a link and as a file', async ({ page, browser }) => {
  const market = exampleMarket('fixed-shares');
  await open(page, market, 20);
  const capture = async (step, text) => {
    await choose(page, 'Lessons', 'Make your own');
    await button(page, `Capture the screen as step ${step}`).click();
    await field(page, `Text of step ${step}`).fill(text);
  };
  await capture(1, '<b>Food</b> sells at {offer 1} in round {round}. {constructor}');
  await choose(page, 'Options for step 1', 'Add a question');
  await expect(page.getByRole('alert')).toContainText('question of step 1 needs');
  for (const [name, text] of [
    ['Question', 'Then?'],
    ['Choice 1', 'Up'],
    ['Choice 3', 'Down'],
  ])
    await field(page, `${name} of step 1`).fill(text);
  await field(page, 'Choice 3 of step 1 is right').check();
  await button(page, 'Close').click();
  await openTab(page, 'Geometry');
  await goToRound(page, 500);
  await capture(2, 'The end.');
  await field(page, 'Title of the lesson').fill('Week 1');
  const file = await downloaded(page, () => button(page, 'Download the lesson').click());
  const link = await field(page, 'Link to the lesson').inputValue();

  for (const arrive of [
    (student) => student.goto(link),
    (student) => student.goto(link.split('#')[0]).then(() => drop(student, 'week-1.lesson.json', file)),
  ]) {
    const student = await browser.newPage();
    await arrive(student);
    await expect(panelOf(student)).toContainText(
      `Week 1 · step 1 of 2<b>Food</b> sells at ${formatNumber(reportAt(market, 20).prices[0])} in round 20. {constructor}`,
    );
    await button(student, 'Down').click();
    await button(student, 'See what happens').click();
    await expect(panelOf(student)).toContainText('You predicted rightly');
    await atRound(student, 500);
    await expect(figure(student, 'Edgeworth box')).toBeVisible();
    await student.close();
  }
});
