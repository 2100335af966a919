import { FormulaError } from '../syntax';
import { tidy, tokenize } from './tokenize';

/**
 * Rewrites the goods in a formula, so that it keeps its meaning when goods are renamed or removed.
 * `spell` gives the new text for a mention, or `null` to leave it. Unreadable text is left alone.
 */
export function respellGoods(
  typed: string,
  goods: readonly string[],
  spell: (good: number, byName: boolean) => string | null,
): string {
  try {
    const original = tidy(typed);
    const text = tokenize(typed, goods).reduceRight((current, token) => {
      const spelling = token.kind === 'good' ? spell(token.good, token.byName) : null;
      return spelling === null
        ? current
        : current.slice(0, token.start) + spelling + current.slice(token.end);
    }, original);
    return text === original ? typed : text;
  } catch (error) {
    if (error instanceof FormulaError) return typed;
    throw error;
  }
}
