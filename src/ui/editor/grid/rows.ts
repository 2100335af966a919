import type { Path } from '../../../engine/market/problem';
import { InputError } from '../../../engine/market/problem';
import { FAMILIES } from '../../../engine/utilities/families';
import type { Draft } from '../../../state/market/draft';
import { setValue, type Edit } from '../../../state/market/edits';
import type { Side } from '../../../state/market/reshape';

/** A row of the grid is a producer or a consumer. */
export interface Row {
  id: string;
  side: Side;
  index: number;
}

/** A good's column is named by its place. */
export type Column = 'name' | 'wealth' | number;

export const rowsOf = (draft: Draft): Row[] =>
  (['producers', 'consumers'] as const).flatMap((side) =>
    draft[side].map((_, index) => ({ id: `${side}/${index}`, side, index })),
  );

/** The field behind a cell; null for a producer's wealth, or a weight of a utility that has none. */
export function pathOf(draft: Draft, { side, index }: Row, column: Column): Path | null {
  if (column === 'name') return [side, index, column];
  if (side === 'producers') return column === 'wealth' ? null : [side, index, 'supply', column];
  if (column === 'wealth') return [side, index, column];
  const type = draft.consumers[index]?.utility.type;
  return type && FAMILIES[type].parameters.includes('weights')
    ? [side, index, 'utility', 'weights', column]
    : null;
}

/** As in a table, an empty weight or supply is 0. */
export const cellEdit = (path: Path, column: Column, text: string): Edit =>
  setValue(path, typeof column === 'number' && text.trim() === '' ? 0 : text);

/** Writes a block from a spreadsheet over the rows and columns given, which start at its top left. Throws `InputError`. */
export function blockEdit(
  draft: Draft,
  block: readonly string[][],
  rows: readonly Row[],
  columns: readonly Column[],
): Edit {
  const width = block.reduce((most, cells) => Math.max(most, cells.length), 0);
  if (block.length > rows.length || width > columns.length) {
    throw new InputError(
      `Nothing was pasted: the block is ${block.length} by ${width}, and from this cell there is room for ${rows.length} by ${columns.length}. Start further up or left, or bring in the whole table with Open.`,
    );
  }
  const edits = block.flatMap((cells, down) =>
    cells.flatMap((text, across) => {
      const path = pathOf(draft, rows[down], columns[across]);
      if (path) return cellEdit(path, columns[across], text);
      if (text.trim() === '') return [];
      throw new InputError(
        `Nothing was pasted: row ${down + 1}, column ${across + 1} of the block falls on a cell that takes no number. Start from another cell.`,
      );
    }),
  );
  return (target) => edits.forEach((change) => change(target));
}
