import type { Step } from '../../../formats/scene/lesson';
import { example } from './markets';

const LATE = 10_000;

export default [
  {
    market: example('fixed-shares'),
    round: LATE,
    view: { tab: 'charts', chart: 'bids', plot: 0 },
    text: 'After {round} rounds the [[bid|bids]] have settled. For food, the family bids {bid 1 1} and the gourmet {bid 2 1}. At those bids they want {demand 1 1} and {demand 2 1} units, and there are {supply 1} to be had.',
    question: {
      prompt: 'What is delivered in this one round?',
      choices: ['Each gets about what they want', 'One of them gets all the food', 'They share it equally'],
      answer: 1,
    },
  },
  {
    round: LATE,
    view: { tab: 'round', phase: 'sale' },
    text: 'The highest bid takes all, however thin its lead: the family gets {received 1 1} and the gourmet {received 2 1}. Then the loser’s bid creeps up, and the lead changes hands.',
    question: {
      prompt: 'Average their total demand over all rounds so far. How does it compare with the supply?',
      choices: ['It stays far above it', 'It ends up about equal', 'It settles well below it'],
      answer: 1,
    },
  },
  {
    round: LATE,
    view: { tab: 'charts', chart: 'consumption', plot: 0 },
    text: 'Total [[average consumption]] of food is {total 1}, against a supply of {supply 1}. The family’s average is {average 1 1}, and its equilibrium amount is {gale.amount 1 1}.\n\nThe market [[clears]] on average (Theorem 5 of [[the paper]]), like two people who take turns with one car.',
  },
  {
    round: 5,
    view: { tab: 'geometry', figure: 'edgeworth', layers: 'run,no-curves,no-endowment' },
    text: 'In the Edgeworth box, each consumer’s average bundle is a dot. They are one point only when the market clears.\n\nIn round {round}, average demand is {total 1} for food and {total 2} for housing.\n\nPress Play, and watch the two dots meet on the contract curve.',
  },
] satisfies Step[];
