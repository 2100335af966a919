import type { Step } from '../../../formats/scene/lesson';
import { example } from './markets';

export default [
  {
    market: example('overconfidence'),
    round: 1000,
    view: { tab: 'round', phase: 'forecast' },
    text: 'A consumer divides their shortage by their [[confidence]] χ before it moves their [[forecast]]. Here χ grows like the square root of the round, and has reached {confidence 1}.\n\nAs χ grows, one more shortage moves the forecast less, and the bids calm down.',
  },
  {
    round: 1000,
    view: { tab: 'charts', chart: 'gap' },
    text: 'That gives a guarantee (Lemma 2 of [[the paper]]). Look at the second chart. [[TLR]] is smallest at equilibrium, and in round {round} it lies {distance} above that minimum. The dashed line promises at most {ceiling}.',
    question: {
      prompt: 'Run a hundred times as many rounds. By about what is the promised distance divided?',
      choices: ['By two', 'By ten', 'By a hundred'],
      answer: 1,
    },
  },
  {
    round: 100_000,
    view: { tab: 'charts', chart: 'gap' },
    text: 'In round {round} the promise is {ceiling}, and the real distance {distance}. The bound falls like 1/√t: on these log-log axes, one decade down for every two across. Each further digit of the promise costs a hundred times the rounds, though a market may do better than promised.\n\nAverage demand is now {overdemand} above supply.',
    question: {
      prompt: 'Let confidence grow faster, in step with the round itself. What happens?',
      choices: [
        'The market clears sooner',
        'Bids swing for ever',
        'Bids settle, but demand stays above supply',
      ],
      answer: 2,
    },
  },
  {
    market: example('overconfidence', { confidence: { type: 'power', scale: 1, exponent: 1 } }),
    round: 100_000,
    view: { tab: 'charts', chart: 'consumption' },
    text: 'After the same {round} rounds, demand is still {overdemand} above supply, and it stays there. The same shortage in each round makes the tally grow only as fast as χ, so the forecast stops rising. Bread sticks at {offer 1}, below its equilibrium price of {gale.price 1}.\n\nThese consumers have stopped learning. That is why condition (36) asks χ to grow without limit, but by increments that shrink to zero.',
  },
  {
    market: example('overconfidence'),
    round: 1000,
    view: {
      tab: 'compare',
      raceRounds: 100_000,
      rivals: [
        { confidence: { type: 'power', exponent: 1 } },
        { confidence: { type: 'power', exponent: 0.75 } },
        { confidence: { type: 'logarithmic' } },
      ],
    },
    text: 'Here the schedules race. The second, which grows in step with the round, goes flat. The other three meet condition (36), and keep falling. The first, the square root, has the best guarantee for the worst market. On this one the logarithm does better: a guarantee is not a forecast.\n\nAdd a schedule of your own choice to the race.',
  },
] satisfies Step[];
