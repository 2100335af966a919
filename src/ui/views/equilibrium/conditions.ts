import type { Condition, ConditionName, DefinitionName } from '../../../engine/equilibrium/check';
import type { Market } from '../../../engine/market/market';
import { formatPercent } from '../../../formats/text/numberText';
import { shortened } from '../../common/words';

export const DEFINITION_TITLES: Record<DefinitionName, string> = {
  fisher: 'Fisher (Definition 1)',
  gale: 'Gale (Definition 2)',
  fisherGale: 'Fisher-Gale (Definition 3)',
};

export const CONDITIONS: Record<
  ConditionName,
  { demands: string; failure: (who: string, by: string) => string }
> = {
  withinBox: {
    demands: 'Bundles keep within the caps',
    failure: (who) => `${who} takes a negative amount, or more than they may.`,
  },
  withinBudget: {
    demands: 'Nobody overspends',
    failure: (who, by) => `${who} spends ${by} more than their wealth.`,
  },
  bestUtility: {
    demands: 'Each bundle is the best that is affordable',
    failure: (who, by) => `${who} could afford a better bundle: this one gives ${by} less utility.`,
  },
  bestLogRevenue: {
    demands: 'Each bundle maximises wealth × ln u − spending',
    failure: (who, by) =>
      `${who} would choose another bundle: wealth × ln u − spending could rise by ${by} of their wealth.`,
  },
  bestRevenue: {
    demands: 'Each bundle maximises q × u − spending',
    failure: (who) => `No utility price q makes this bundle the best for ${who}.`,
  },
  nonNegativePrices: { demands: 'No price is negative', failure: (good) => `${good} has a negative price.` },
  withinSupply: {
    demands: 'Demand is within supply',
    failure: (good, by) => `${good} is over-demanded by ${by}.`,
  },
  soldOrFree: {
    demands: 'A good that is left over is free',
    failure: (good) => `Some ${good} is left over, yet its price is above 0.`,
  },
};

/** Whom or what a condition fails for, the worst first. */
export function culpritsOf(
  { about, residuals }: Condition,
  market: Market,
  tolerance: number,
): { name: string; residual: number }[] {
  return [...residuals.keys()]
    .filter((index) => residuals[index] > tolerance)
    .sort((a, b) => residuals[b] - residuals[a] || a - b)
    .map((index) => ({
      name: shortened(about === 'good' ? market.goods[index] : market.consumers[index].name),
      residual: residuals[index],
    }));
}

export function failuresOf(condition: Condition, market: Market, tolerance: number): string[] {
  return culpritsOf(condition, market, tolerance).map(({ name, residual }) =>
    residual === Infinity
      ? `${name} gets no utility at all from this bundle.`
      : CONDITIONS[condition.name].failure(name, formatPercent(residual, 2)),
  );
}
