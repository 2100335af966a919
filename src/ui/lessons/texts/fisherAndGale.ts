import type { Step } from '../../../formats/scene/lesson';
import { example } from './markets';

export default [
  {
    market: example('unspent-money'),
    round: 10_000,
    view: { tab: 'geometry', figure: 'choice', consumer: 0 },
    text: '[[Fisher]]’s consumer buys the best bundle that they can afford. [[Gale]]’s weighs wealth × ln(utility) against the money spent. For the spender, whose utility doubles when the bundle doubles, the two choices are the same point.\n\nThe saver has the same wealth, {wealth 2}, and the same indifference curves. But their utility is the square root of the spender’s: it has degree {degree 2}.',
    question: {
      prompt: 'As Gale’s consumer, how much of their wealth does the saver spend?',
      choices: ['All of it: the indifference curves are the same', 'Half of it', 'None of it'],
      answer: 1,
    },
  },
  {
    round: 10_000,
    view: { tab: 'geometry', figure: 'choice', consumer: 1 },
    text: 'Gale’s choice lies halfway to the budget line. The saver spends {gale.spent 2} and keeps {gale.unspent 2}, because more goods add too little utility to be worth the money.\n\nDrag the prices: the share spent stays the same, unless a good gets so cheap that they may take no more of it. The share is the sum of the saver’s [[elasticity|elasticities]], here {gale.elasticity 2} (Remark 2 of [[the paper]]).',
    question: {
      prompt: 'Compare the two equilibria of the whole market. In which are prices higher?',
      choices: ['Gale’s', 'Fisher’s', 'They are the same'],
      answer: 1,
    },
  },
  {
    round: 10_000,
    view: { tab: 'equilibrium' },
    text: 'In Fisher’s, all the money is spent on the same goods: bread costs {fisher.price 1}, against {gale.price 1} in Gale’s. The goods are shared differently too. Fisher gives the saver {fisher.amount 2 1} bread, and Gale {gale.amount 2 1}.\n\nThe auction finds Gale’s: its price of bread is {offer 1}. In the checker below, each equilibrium fails the other’s definition, and both pass the wider Fisher-Gale definition (Theorem 1), which is the subject of the next lesson.',
  },
] satisfies Step[];
