import type { Extent } from './scales';

/** Covering a line is as bad as standing this many label heights from one's own. */
const COVERING = 6;
const SLOTS_IN_GAP = 6;

/**
 * Heights for labels that stand inside a plot: in the order of their lines, `gap` apart, near the places `wanted`,
 * and as far as can be off the stretches that lines pass through. The best such is found by dynamic programming.
 */
export function placeClear(
  wanted: readonly number[],
  taken: readonly Extent[],
  gap: number,
  [top, bottom]: Extent,
): number[] {
  const step = gap / SLOTS_IN_GAP;
  const slots = Array.from(
    { length: Math.max(SLOTS_IN_GAP * wanted.length, Math.floor((bottom - top - gap) / step) + 1) },
    (_, k) => top + gap / 2 + k * step,
  );
  const covers = slots.map(
    (at) => taken.filter(([from, to]) => from < at + 0.5 * gap && to > at - 0.5 * gap).length,
  );
  const order = wanted.map((_, index) => index).sort((a, b) => wanted[a] - wanted[b]);
  // For each label and slot: the least cost of it and those above, with the label at or above that slot.
  const best: { cost: number; slot: number }[][] = [];
  order.forEach((label, rank) => {
    let least = { cost: Infinity, slot: 0 };
    best.push(
      slots.map((at, slot) => {
        const above = rank === 0 ? 0 : (best[rank - 1][slot - SLOTS_IN_GAP]?.cost ?? Infinity);
        const cost = above + Math.abs(at - wanted[label]) / gap + COVERING * Math.sqrt(covers[slot]);
        return (least = cost < least.cost ? { cost, slot } : least);
      }),
    );
  });
  const places = wanted.slice();
  for (let rank = order.length - 1, below = slots.length - 1; rank >= 0; rank--) {
    const { slot } = best[rank][below];
    places[order[rank]] = slots[slot];
    below = slot - SLOTS_IN_GAP;
  }
  return places;
}
