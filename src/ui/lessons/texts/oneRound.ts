import type { Step } from '../../../formats/scene/lesson';
import type { Phase } from '../../../formats/scene/view';
import { example } from './markets';

const at = (phase: Phase, round = 14): Pick<Step, 'round' | 'view'> => ({
  round,
  view: { tab: 'round', phase, consumer: 0, good: 0 },
});

export default [
  {
    market: example('fixed-shares'),
    ...at('demand'),
    text: 'Follow the family and food through round {round}.\n\nNobody announces a price. Each consumer has a private [[bid]] for every good, and plans as if that were the price.\n\nThe family bids {bid 1 1} for food. At that price its [[demand]] is {demand 1 1} units.',
  },
  {
    ...at('sale'),
    text: 'The highest bid takes all. The gourmet’s {bid 2 1} beats the family’s {bid 1 1}, and gets {received 2 1} units, though they wanted {demand 2 1}. The family gets {received 1 1}.\n\nNobody pays yet. At the winning bids food and housing are worth {worth}, more than these two own. A round is only a trial: budgets hold in the end, for the average bundles.',
  },
  {
    ...at('excess'),
    text: 'Each consumer keeps one tally for each good: received less demanded, added up over all rounds. This is their accumulated [[excess supply]].\n\nAfter this round’s miss, the family’s stands at {excess 1 1}.',
  },
  {
    ...at('forecast'),
    text: 'The tally becomes a [[forecast]] of the price: the bigger the shortage, the higher it is. The family’s gives {forecast 1 1}. Its bid, {bid 1 1}, still carries the first rounds, when it was very short.',
    question: {
      prompt: 'The family lost this round, and is short overall. What will happen to its bid for food?',
      choices: ['It will rise', 'It will stay', 'It will fall'],
      answer: 2,
    },
  },
  {
    ...at('bid'),
    text: 'A bid averages all forecasts so far and the opening bid, so it moves a little towards the latest: from {bid 1 1} to {next 1 1}. Losing is not enough to raise it.\n\nThe family used its own tastes and deliveries, and one fixed scale, [[ζ]]. The app sets that from the whole market’s wealth and supply; any other gets there too, at another speed.',
  },
  {
    ...at('bid', 0),
    text: 'Compare the very first round. The family bid {bid 1 1}, its tally fell to {excess 1 1}, and it forecast {forecast 1 1}. With no history to outweigh that, its bid leapt to {next 1 1}.\n\nEarly rounds overshoot, and later ones correct gently. Step through a few more.',
  },
] satisfies Step[];
