import type { Step } from '../../../formats/scene/lesson';
import { example } from './markets';

export default [
  {
    market: example('losing-bids'),
    round: 0,
    view: { tab: 'overview', layers: 'no-prices' },
    text: 'For these two, tea and coffee are perfect [[substitutes]]: each cup adds a fixed score. Early scores tea {weight 1 1} and coffee {weight 1 2}. Late scores tea {weight 2 1} and coffee {weight 2 2}. So both like both.',
    question: {
      prompt: 'What will they buy in equilibrium?',
      choices: [
        'Each buys some of both',
        'Each buys only one of them',
        'Early, who is richer, buys everything',
      ],
      answer: 1,
    },
  },
  {
    round: 10_000,
    view: { tab: 'geometry', figure: 'edgeworth' },
    text: 'All money goes to the best score per unit of money. With tea at {gale.price 1} and coffee at {gale.price 2}, Early gets {gale.value 1 2} from coffee against {gale.value 1 1} from tea. Late gets {gale.value 2 1} from tea against {gale.value 2 2}.\n\nWhile their favourites differ, the equilibrium is in a corner. Drag the square to move wealth between them, and see when one starts to mix.',
  },
  {
    market: example('complements'),
    round: 0,
    view: { tab: 'overview', layers: 'no-prices' },
    text: 'Now perfect [[complements]]: extra of one good alone is useless. Latte takes {weight 1 2} milk with every {weight 1 1} coffee, and Espresso {weight 2 2} milk with every {weight 2 1} coffee. The café has {supply 1} coffee and {supply 2} milk.',
    question: {
      prompt: 'Neither can do without milk. What will it cost?',
      choices: ['More than coffee', 'Less than coffee, but something', 'Nothing'],
      answer: 2,
    },
  },
  {
    round: 10_000,
    view: { tab: 'overview', layers: 'no-picture' },
    text: 'The coffee runs out when only {gale.total 2} of the {supply 2} milk is used. Nobody competes for the rest, so the price of milk sinks to {gale.price 2}, and all the money goes on coffee, at {gale.price 1}.\n\nA price measures scarcity at the margin, and not how much a good is needed.',
  },
] satisfies Step[];
