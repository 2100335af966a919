import type { Step } from '../../../formats/scene/lesson';
import { example, withConsumer } from './markets';

const market = example('unspent-money');
const [spender, saver] = market.consumers;

export default [
  {
    market,
    round: 10_000,
    view: { tab: 'charts', chart: 'utility-prices' },
    text: 'A [[utility price]] q turns utility into money, so that a consumer can maximise q × utility less spending, like a firm. For Gale’s consumer, q is wealth divided by utility.\n\nThe auction finds these too. The spender’s is heading for {gale.q 1}, with utility {gale.utility 1}, and bread for {gale.price 1}.',
    question: {
      prompt:
        'The spender starts to count utility in smaller units, so that every score doubles. What changes?',
      choices: [
        'They get more of the goods',
        'Their q halves, and nothing else',
        'The prices of the goods double',
      ],
      answer: 1,
    },
  },
  {
    market: withConsumer(market, 0, { utility: { ...spender.utility, scale: 2 } }),
    round: 10_000,
    view: { tab: 'charts', chart: 'utility-prices' },
    text: 'Their utility is now {gale.utility 1} and their q is {gale.q 1}, while bread still costs {gale.price 1}. Utility has no natural unit, but q × utility is money, and money can be added up over people.\n\nA planner who maximises that sum shares out the goods just as this market does. The q’s are the planner’s [[Negishi weights]] (Remark 1 of [[the paper]]).',
  },
  {
    market,
    round: 10_000,
    view: { tab: 'charts', chart: 'utility-prices' },
    text: 'Other q’s give other equilibria, as long as nobody overspends: these are the Fisher-Gale equilibria. At Gale’s q, {gale.q 2}, the saver spends only {gale.spent 2} of {wealth 2}.',
    question: {
      prompt:
        'The planner wants Fisher’s equilibrium, where everyone spends all. What should happen to the saver’s q?',
      choices: ['Raise it', 'Leave it', 'Lower it'],
      answer: 0,
    },
  },
  {
    round: 10_000,
    view: { tab: 'equilibrium' },
    text: 'In Fisher’s equilibrium the saver’s q is {fisher.q 2}, up from {gale.q 2}. Prices rise too, and so the spender’s q rises, by less. The app finds them by trial: it pretends that whoever has money left is richer, and solves again.\n\nIt ends by treating the saver as if their wealth were {fisher.weight 2}. Bread then costs {fisher.price 1}, and the saver gets {fisher.amount 2 1} of it.',
  },
  {
    market: withConsumer(market, 1, { wealth: saver.wealth / (saver.utility.degree ?? 1) }),
    round: 10_000,
    view: { tab: 'charts', chart: 'offers' },
    text: 'Here the saver really has {wealth 2}. As Gale’s consumer they spend {gale.spent 2}, which was their whole wealth before. Bread heads for {gale.price 1} and the saver gets {gale.amount 2 1}: Fisher’s answer to the first market, found by the auction.',
  },
] satisfies Step[];
