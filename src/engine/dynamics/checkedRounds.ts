/**
 * The first round after `round` at which runs are checked and charts are sampled: every round up
 * to 128, then 64 in each doubling, so that neighbours are at most 1.6% apart.
 */
export function nextCheckedRound(round: number): number {
  let spacing = 1;
  while (round >= 128 * spacing) spacing *= 2;
  return (Math.floor(round / spacing) + 1) * spacing;
}
