// Safari has `with` and `toSpliced` only from version 16.

export const replaced = <Item>(list: readonly Item[], place: number, item: Item): Item[] =>
  list.map((other, k) => (k === place ? item : other));

export const without = <Item>(list: readonly Item[], place: number): Item[] =>
  list.filter((_, k) => k !== place);
