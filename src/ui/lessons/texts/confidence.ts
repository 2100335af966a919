import type { Step } from '../../../formats/lesson';
import { example } from './markets';

export default [
  {
    market: example('overconfidence'),
    round: 1000,
    view: { tab: 'round', phase: 'forecast' },
    text: 'A consumer divides their shortage by their [[confidence]] χ before it moves their [[forecast]]. Here χ grows like the square root of the round, and has reached {confidence 1}.\n\nCondition (36) asks two things of it: χ must grow without limit, so that bids calm down, and its increments must shrink to zero, so that shortages are still heard.',
  },
  {
    round: 1000,
    view: { tab: 'charts', chart: 'gap' },
    text: 'Lemma 2 turns that into a guarantee. In round {round}, [[TLR]] lies {distance} above its minimum, and the dashed line promises at most {ceiling}.',
    question: {
      prompt: 'Run a hundred times as many rounds. How much smaller is the promise?',
      choices: ['About half', 'About a tenth', 'About a hundredth'],
      answer: 1,
    },
  },
  {
    round: 100_000,
    view: { tab: 'charts', chart: 'gap' },
    text: 'In round {round} the promise is {ceiling}, and the real distance {distance}. The bound falls like 1/√t: on these log-log axes, one decade down for every two across. Each further digit costs a hundred times the rounds.\n\nAverage demand is now {overdemand} above supply.',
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
    text: 'After the same {round} rounds, demand is still {overdemand} above supply, and it stays there. A steady shortage now grows only as fast as χ does, so the forecast stops rising. Bread sticks at {offer 1}, below its equilibrium price of {gale.price 1}.\n\nThese consumers are so sure of themselves that they have stopped learning.',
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
    text: 'Here the schedules race. The one that grows in step with the round goes flat. The other three meet condition (36), but the square root has the best guarantee: faster growth leaves more over-demand, and slower growth leaves the bids more restless.\n\nAdd a schedule of your own choice to the race.',
  },
] satisfies Step[];
