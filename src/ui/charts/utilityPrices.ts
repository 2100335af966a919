import { colorOf } from '../theme/ink';
import { linesOf, type Chart } from './chartInput';
import { scaleForLevels } from './levels';

export const utilityPrices: Chart = (input) => {
  const { algorithm, focus, ink, gale, targetName } = input;
  const targets = gale
    ? focus.consumers.map((consumer) => ({
        color: colorOf(ink, focus, 'consumers', consumer),
        value: gale.utilityPrices[consumer],
      }))
    : [];
  const scale = scaleForLevels(targets);
  return {
    title: 'Utility prices',
    symbol: 'qᵢ[t]',
    caption: `Wealth ÷ utility${algorithm.averages ? ', averaged' : ''}.${gale ? ` Dashed: ${targetName}.` : ''}`,
    panels: [
      {
        ...linesOf(input, 'consumers', 'utilityPrice'),
        yLabel: scale === 'log' ? 'Money (log scale)' : 'Money per utility',
        scale,
        targets,
        settles: true,
      },
    ],
  };
};
