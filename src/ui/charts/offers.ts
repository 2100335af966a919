import { colorOf } from '../theme/ink';
import { linesOf, priceTarget, priceTargetNote, type Chart } from './chartInput';
import { scaleForLevels } from './levels';

export const offers: Chart = (input) => {
  const { algorithm, focus, ink } = input;
  const lines = linesOf(input, 'goods', 'price');
  const targets = focus.goods.flatMap((good) => priceTarget(input, good, colorOf(ink, focus, 'goods', good)));
  const scale = scaleForLevels(targets);
  return {
    title: 'Highest offers',
    symbol: 'p[t]',
    caption: `${algorithm.ownBids ? 'The top bid is the price.' : 'Here, the prices common to all.'}${priceTargetNote(input)}`,
    panels: [
      {
        ...lines,
        yLabel: scale === 'log' ? 'Price (log scale)' : 'Price per unit',
        scale,
        targets,
        settles: true,
      },
    ],
  };
};
