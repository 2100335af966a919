import type { Step } from '../../../formats/scene/lesson';
import { example } from './markets';

const LATE = 10_000;

export default [
  {
    market: example('fixed-shares'),
    round: LATE,
    view: { tab: 'charts', chart: 'bids' },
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
    text: 'The highest bid takes everything, however thin its lead: the family receives {received 1 1} and the gourmet {received 2 1}. No single round gives people what they asked for.\n\nKeep pressing Step. The loser’s tally falls, their bid creeps up, and the lead changes hands.',
    question: {
      prompt:
        'Average each consumer’s demand over all the rounds so far, and add them up. How does that compare with the supply?',
      choices: ['It stays far above it', 'It ends up about equal', 'It settles well below it'],
      answer: 1,
    },
  },
  {
    round: LATE,
    view: { tab: 'charts', chart: 'consumption' },
    text: 'Total [[average consumption]] of food is {total 1}, against a supply of {supply 1}. The family’s average is {average 1 1}, and its equilibrium amount is {gale.amount 1 1}.\n\nThe highest bids and the average bundles together approach an equilibrium (Theorem 5 of [[the paper]]). The market [[clears]] statistically, like two people who take turns with one car.',
  },
  {
    round: 5,
    view: { tab: 'geometry', figure: 'edgeworth' },
    text: 'In the Edgeworth box, each consumer’s average is a dot. They are the same point only when the market clears. In round {round}, average demand for food is {total 1} and for housing {total 2}.\n\nPress Play, and watch the two dots meet on the contract curve.',
  },
] satisfies Step[];
