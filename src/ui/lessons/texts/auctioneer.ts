import type { Step } from '../../../formats/scene/lesson';
import { example } from './markets';

export default [
  {
    market: example('losing-bids', { algorithm: 'tatonnement' }),
    round: 10_000,
    view: { tab: 'geometry', figure: 'landscape' },
    text: 'Equilibrium prices lie at the bottom of a bowl, the total logarithmic revenue [[TLR]]. Its slope, or [[subgradient]], is total supply less total demand (Theorem 2 of [[the paper]]).\n\nSo an [[auctioneer]] can walk downhill by raising the price of whatever is short. This one has reached {offer 1} for tea and {offer 2} for coffee. But to do so, they must hear everyone’s demand in every round.',
    question: {
      prompt:
        'Dismiss the auctioneer. Each consumer keeps private bids, and sees only what they are sent. Where do the highest bids end up?',
      choices: ['At the same prices', 'Higher, as bidders compete', 'Lower, as bidders hold back'],
      answer: 0,
    },
  },
  {
    market: example('losing-bids'),
    round: 10_000,
    view: { tab: 'geometry', figure: 'landscape' },
    text: 'The highest bids are {offer 1} and {offer 2}, and the bottom of the bowl is at {gale.price 1} and {gale.price 2}.\n\nWith a bid for each consumer, TLR is still a bowl, and its slope in your own bid is what you received less what you demanded (Theorem 3). So each can tell alone which way to move, though a single round may go uphill. That larger bowl has the same lowest value, {gale.welfare} (Theorem 4), and the bids now give {tlr}. The picture shows only the highest bids.',
    question: {
      prompt: 'In equilibrium Early buys no tea. What becomes of Early’s bid for tea?',
      choices: ['It must reach the price too', 'It settles between zero and the price', 'It falls to zero'],
      answer: 1,
    },
  },
  {
    round: 10_000,
    view: { tab: 'charts', chart: 'bids' },
    text: 'Early bids {bid 1 1} for tea, while it sells at {offer 1}. Whenever the bid sinks so low that tea looks better value than coffee, Early asks for tea, goes short and bids more. So it hovers there, far under the price.\n\nIn equilibrium, says Corollary 1, whoever bids below the price gets none of the good, and whoever gets some bids exactly the price. One price for each good emerges, with nobody in charge.',
  },
] satisfies Step[];
