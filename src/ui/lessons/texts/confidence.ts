import type { Step } from '../../../formats/scene/lesson';
import { example } from './markets';

export default [
  {
    market: example('overconfidence'),
    round: 1000,
    view: { tab: 'round', phase: 'forecast', layers: 'confidence,no-picture' },
    text: 'A consumer divides their shortage by their [[confidence]] χ before it moves their [[forecast]]. Here χ grows like the square root of the round, and has reached {confidence 1}.\n\nAs χ grows, one more shortage moves the forecast less, and the bids calm down.',
  },
  {
    round: 1000,
    view: { tab: 'charts', chart: 'gap', plot: 1 },
    text: 'That gives a guarantee (Lemma 2 of [[the paper]]). In round {round} the bids’ [[TLR|distance]] from equilibrium is {distance}, and the dashed line promises at most {ceiling}.',
    question: {
      prompt: 'Run a hundred times as many rounds. By about what is the promised distance divided?',
      choices: ['By two', 'By ten', 'By a hundred'],
      answer: 1,
    },
  },
  {
    round: 100_000,
    view: { tab: 'charts', chart: 'gap', plot: 1 },
    text: 'The promise is now {ceiling}, and the real distance {distance}. The promise falls like 1/√t: each further digit costs a hundred times the rounds. Average demand is {overdemand} above supply.',
    question: {
      prompt: 'Let confidence grow faster, in step with the round itself. What happens?',
      choices: [
        'Bids settle, and goods clear sooner',
        'Bids swing, and never settle',
        'Bids settle, but demand stays high',
      ],
      answer: 2,
    },
  },
  {
    market: example('overconfidence', { confidence: { type: 'power', scale: 1, exponent: 1 } }),
    round: 100_000,
    view: { tab: 'charts', chart: 'consumption', plot: 0 },
    text: 'Demand is {overdemand} above supply, and stays there. The tally of shortages grows only as fast as χ, so the forecast stops rising. Bread sticks at {offer 1}, below its equilibrium price of {gale.price 1}.\n\nThey have stopped learning. The paper asks χ to grow without limit, but by steps that shrink to zero.',
  },
  {
    market: example('overconfidence'),
    round: 100_000,
    view: {
      tab: 'compare',
      raceRounds: 100_000,
      rivals: [
        { confidence: { type: 'power', exponent: 1 } },
        { confidence: { type: 'power', exponent: 0.75 } },
        { confidence: { type: 'logarithmic' } },
      ],
    },
    text: 'Here four kinds of confidence race. The second grows in step with the round, and goes flat. The other three keep falling.\n\nThe first is the paper’s square root, with the best guarantee for the worst market. On this one the fourth, the logarithm, does better: a guarantee is not a forecast.',
  },
] satisfies Step[];
