import { create } from 'zustand';
import type { Answer } from '../../../engine/equilibrium/mark';
import { LIMITS } from '../../../engine/market/limits';
import type { Market } from '../../../engine/market/market';
import { readTypedNumber, type Typed } from '../../../formats/text/typedNumber';

/** What was typed in each box. It outlives a visit to another tab. */
export const useTypedAnswer = create<Record<string, string>>(() => ({}));

/** A box belongs to the names in it, so that another market starts with empty ones. `consumer` is left out for a price. */
export const boxOf = ({ title, goods, consumers }: Market, good: number, consumer?: number): string =>
  JSON.stringify([title, good, goods[good], consumer, consumers[consumer ?? -1]?.name]);

/** An empty box reads as NaN. */
export function readBox(text = ''): Typed {
  const typed = text.trim() === '' ? { value: NaN } : readTypedNumber(text);
  return 'value' in typed && Math.abs(typed.value) > LIMITS.largest
    ? { problem: 'The limit for a number is 1e15.' }
    : typed;
}

/** The answer in the boxes, or what it lacks. */
export function readAnswer(
  market: Market,
  typed: Record<string, string>,
  withAmounts: boolean,
): Answer | string {
  const rowOf = (consumer?: number): Typed[] =>
    market.goods.map((_, good) => readBox(typed[boxOf(market, good, consumer)]));
  const entries = [
    rowOf(),
    ...(withAmounts ? market.consumers.map((_, consumer) => rowOf(consumer)) : []),
  ].flat();
  if (entries.some((entry) => 'problem' in entry))
    return 'A box marked in red holds no number. Correct it, and check again.';
  const values = Float64Array.from(entries, (entry) => ('value' in entry ? entry.value : NaN));
  const [prices, allocation] = [values.slice(0, market.goods.length), values.slice(market.goods.length)];
  const missing = prices.findIndex(Number.isNaN);
  if (missing >= 0) return `Type a price for ${market.goods[missing]} too. A free good has the price 0.`;
  return { prices, allocation: allocation.every(Number.isNaN) ? undefined : allocation };
}
