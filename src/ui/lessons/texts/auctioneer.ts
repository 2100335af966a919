import type { Step } from '../../../formats/scene/lesson';
import { example } from './markets';

export default [
  {
    market: example('losing-bids', { algorithm: 'tatonnement' }),
    round: 10_000,
    view: { tab: 'geometry', figure: 'landscape' },
    text: 'Equilibrium prices lie at the bottom of a [[TLR|bowl]], seen here from above. Its [[subgradient|slope]] is supply less demand. An [[auctioneer]] who hears all demand can walk downhill, raising the price of whatever is short. This one has reached {offer 1} for tea and {offer 2} for coffee.',
    question: {
      prompt: 'Dismiss the auctioneer, and let each consumer bid alone. Where do the highest bids end up?',
      choices: ['At the same prices', 'Higher, as bidders compete', 'Lower, as bidders hold back'],
      answer: 0,
    },
  },
  {
    market: example('losing-bids'),
    round: 10_000,
    view: { tab: 'geometry', figure: 'landscape' },
    text: 'The highest bids are {offer 1} and {offer 2}; the bottom is at {gale.price 1} and {gale.price 2}. The slope in your own bid is what you received less what you demanded, so each can tell alone which way to go (Theorem 3 of [[the paper]]).',
    question: {
      prompt: 'In equilibrium Early buys no tea. What becomes of Early’s bid for tea?',
      choices: [
        'It climbs all the way to the price',
        'It settles part of the way up',
        'It falls all the way to zero',
      ],
      answer: 1,
    },
  },
  {
    round: 10_000,
    view: { tab: 'charts', chart: 'bids', plot: 0 },
    text: 'Early bids {bid 1 1} for tea, which sells at {offer 1}. A little lower, and tea would look better value than coffee: Early would ask for it, go short, and bid more.\n\nIn equilibrium, whoever gets some of a good bids exactly its price (Corollary 1). One price emerges, with nobody in charge.',
  },
] satisfies Step[];
