import { gridProblem, listed, shown, type Findings } from '../grid';
import { indicesOf, type Layout } from '../shape/layout';
import type { Choice, TableOptions } from '../reading';
import type { Cell } from '../sheets/sheet';
import { isText } from '../words';
import { fieldChoices } from './given';
import { MOST_WORDS, rankOf, ratingKey } from './scales';

function suggestion(words: string[]): Choice[] {
  const ranks = words.map(rankOf);
  if (ranks.includes(undefined)) return [];
  const pairs = words.map((word, at) => [word, ranks[at] as number] as const).sort((a, b) => a[1] - b[1]);
  return [
    {
      label: `Use ${pairs.map(([word, rank]) => `${rank} for ${shown(word)}`).join(', ')}`,
      options: { ratings: Object.fromEntries(pairs) },
    },
  ];
}

/**
 * Puts the given numbers in place of rating words, and asks for those that have none. Their order does not say how much
 * better one is than the next, and prices depend on that, so no numbers are assumed. Returns the words.
 */
export function applyRatings(layout: Layout, { ratings = {} }: TableOptions, findings: Findings): string[] {
  const { grid, lineRoles, fieldRoles } = layout;
  const numbers = new Map(Object.entries(ratings).map(([word, value]) => [ratingKey(word), value]));
  const words = new Map<string, { word: string; line: number; field: number }>();
  const goods = indicesOf(fieldRoles, 'good');
  let [texts, others] = [0, 0];
  for (const line of indicesOf(lineRoles, 'consumer')) {
    for (const field of goods) {
      const cell: Cell = grid.cells[line][field];
      if (typeof cell === 'number' || !/\p{L}|[★☆+]/u.test(cell) || !isText(cell)) {
        others += Number(cell !== '');
        continue;
      }
      texts++;
      const key = ratingKey(cell);
      if (!words.has(key)) words.set(key, { word: cell, line, field });
      if (words.size > MOST_WORDS) return [];
      grid.cells[line][field] = numbers.get(key) ?? cell;
    }
  }
  const open = [...words].flatMap(([key, place]) => (numbers.has(key) ? [] : place));
  const rated = [...words].flatMap(([key, { word }]) =>
    numbers.has(key) ? `${shown(word)} as ${numbers.get(key)}` : [],
  );
  if (rated.length > 0) findings.notes.push(`Ratings are read as numbers: ${listed(rated)}.`);
  const unrated = open.map(({ word }) => word);
  // A stray word among numbers is a slip, and is refused as one.
  const areRatings =
    rated.length > 0 ||
    (texts > 1 && 4 * texts >= others) ||
    unrated.every((word) => rankOf(word) !== undefined);
  if (open.length > 0 && areRatings) {
    const [{ line, field }] = open;
    const cause = `${listed(unrated.map(shown))} ${open.length > 1 ? 'are not numbers' : 'is not a number'}. If these are ratings, give each word a number.`;
    findings.problems.push(
      gridProblem(grid, line, field, cause, [
        ...suggestion(unrated),
        ...(grid.origin ? [] : fieldChoices(grid, field, ['ignore'])),
      ]),
    );
  }
  return areRatings ? [...words.values()].map(({ word }) => word) : [];
}
