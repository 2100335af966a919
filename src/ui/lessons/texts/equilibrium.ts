import type { Step } from '../../../formats/scene/lesson';
import { example, withConsumer } from './markets';

const town = example('fixed-shares');

export default [
  {
    market: town,
    round: 0,
    view: { tab: 'charts', chart: 'consumption' },
    text: 'A town has a [[supply]] of {supply 1} units of food and {supply 2} of housing. A family brings [[wealth]] of {wealth 1} to market, and a gourmet {wealth 2}.\n\nSuppose that everything is free. Then both ask for as much as the app allows, which is more than the whole supply each: {demanded 1} units of food between them. That cannot be delivered, so zero prices are no [[equilibrium]].',
    question: {
      prompt:
        'Both have Cobb-Douglas tastes. The family spends most of its money on housing, and the gourmet most on food, so that equal sums go to each good. Which will cost more per unit?',
      choices: ['Food', 'Housing', 'They will cost the same'],
      answer: 1,
    },
  },
  {
    round: 10_000,
    view: { tab: 'charts', chart: 'offers' },
    text: 'The same money chases fewer units of housing. After {round} [[round|rounds]] of bidding, food costs {offer 1} and housing {offer 2}. The dashed lines are the exact equilibrium: {gale.price 1} and {gale.price 2}.\n\nPress Reset and then Play, and watch the prices get there.',
  },
  {
    round: 10_000,
    view: { tab: 'equilibrium' },
    text: 'Two things make these prices an equilibrium. First, each consumer has the best bundle that they can afford: the family takes {gale.amount 1 1} food and {gale.amount 1 2} housing, and spends {gale.spent 1}; the gourmet’s bundle gives them a utility of {gale.utility 2}. Second, the market [[clears]]: the two bundles fill each bar exactly.\n\nFurther down, “Check your own answer” shows what breaks at any other prices.',
    question: {
      prompt: 'Now the family’s wealth doubles, and nothing else changes. What happens to the gourmet?',
      choices: ['Nothing: their own wealth is the same', 'They are worse off', 'They are better off'],
      answer: 1,
    },
  },
  {
    market: withConsumer(town, 0, { wealth: 2 * town.consumers[0].wealth }),
    round: 10_000,
    view: { tab: 'geometry', figure: 'sweep', sweep: 'wealth/0' },
    text: 'More money brings no more goods. It raises prices, and moves goods to the family: food now costs {gale.price 1} and housing {gale.price 2}. The gourmet’s {wealth 2} buys less, and their [[utility]] falls to {gale.utility 2}.\n\nThe chart repeats the experiment for other wealths of the family. Prices are how one person’s fortune reaches everyone else.',
  },
] satisfies Step[];
