import type { Step } from '../../../formats/scene/lesson';
import { example } from './markets';

export default [
  {
    market: example('unspent-money'),
    round: 10_000,
    view: { tab: 'geometry', figure: 'choice', consumer: 0, layers: 'gale' },
    text: '[[Fisher]]’s consumer buys the best bundle that they can afford. [[Gale]]’s weighs wealth × ln(utility) against the money spent. For the spender, both choose the same point.',
    question: {
      prompt:
        'The saver has the same curves, but the square root of the spender’s utility. How much of their wealth do they spend, as Gale’s consumer?',
      choices: ['All of it: the curves are the same', 'Half of it', 'None of it'],
      answer: 1,
    },
  },
  {
    round: 10_000,
    view: { tab: 'geometry', figure: 'choice', consumer: 1, layers: 'gale' },
    text: 'The saver spends {gale.spent 2} and keeps {gale.unspent 2}: more goods add too little utility. The share spent is the sum of their [[elasticity|elasticities]], {gale.elasticity 2} (Remark 2 of [[the paper]]). Drag the budget line, and see.',
    question: {
      prompt: 'In which of the two equilibria of the whole market are prices higher?',
      choices: ['Gale’s', 'Fisher’s', 'They are the same'],
      answer: 1,
    },
  },
  {
    round: 10_000,
    view: { tab: 'equilibrium' },
    text: 'In Fisher’s, all the money is spent on the same goods: bread costs {fisher.price 1}, against {gale.price 1} in Gale’s. The shares differ too: the saver gets {fisher.amount 2 1} bread, against {gale.amount 2 1}.\n\nThe auction heads for Gale’s: after {round} rounds bread has reached {offer 1}. The next lesson joins the two.',
  },
] satisfies Step[];
