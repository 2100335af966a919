import { LIMITS } from '../../../engine/market/limits';
import { isNumber } from '../numerals';
import { utilityTypeOf } from '../words';
import { filled, withoutEmptyEnd, type SheetRow } from './sheet';

/** Counted from 1, both ends included. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/**
 * Gives every cell of a merged block the value that is shown across it. Words across several columns are a title, or a
 * heading over a group of headings, and stay in one cell. Returns the note to give, if any.
 */
export function fillMerged(rows: SheetRow[], merges: Merge[]): string[] {
  const placeOf = new Map(rows.map(({ number }, at) => [number, at]));
  const reach = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const blocks = merges.flatMap((merge) => {
    const at = placeOf.get(merge.top) ?? -1;
    const value = rows[at]?.cells[merge.left - 1] ?? '';
    const isValue =
      (isNumber(value) || utilityTypeOf(value) !== undefined) &&
      filled(rows[at].cells.slice(0, merge.right + 1)).length > 1;
    return value === '' ? [] : { ...merge, at, value, isBanner: merge.right > merge.left && !isValue };
  });
  const bannerRows = new Set(blocks.flatMap(({ isBanner, top }) => (isBanner ? top : [])));
  let budget = 2 * LIMITS.pairs;
  for (const { at, top, left, bottom, right, value, isBanner } of blocks) {
    if (isBanner) continue;
    for (let row = at; rows[row]?.number <= bottom && budget > 0; row++) {
      const { cells } = rows[row];
      const last = Math.max(left, Math.min(right, reach));
      while (cells.length < last) cells.push('');
      cells.fill(value, left - 1, last);
      budget -= last - left + 1;
    }
    // Beside a group's heading, a heading that is two rows tall belongs to the lower one.
    if (bannerRows.has(top) && !isNumber(value) && rows[at + 1]?.number <= bottom) {
      rows[at].cells[left - 1] = '';
      rows[at].cells = withoutEmptyEnd(rows[at].cells);
    }
  }
  return blocks.some(({ isBanner }) => !isBanner) ? ['Merged cells are read as if each held the value.'] : [];
}
