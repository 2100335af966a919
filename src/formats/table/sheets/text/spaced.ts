import { isNumber } from '../../numerals';
import type { Choice, TableProblem } from '../../reading';
import { problemAt } from '../sheet';

const SAMPLE = 200;
/** The common line, which must be quick. */
const BARE_NUMBERS = /^[\d\s.e+-]+$/;
/** One number with spaces between its thousands. */
const GROUPED = /^[1-9]\d{0,2}( \d{3})*([.,]\d+)?$/;
const WAYS: Choice[] = [
  { label: 'Spaces separate the cells', options: { separator: 'space' } },
  { label: 'Each row is one number', options: { separator: 'tab' } },
];

const wordsOf = (line: string): string[] => line.match(/"[^"]*"|[^ \t]+/g) ?? [];
const wideApart = (line: string): string[] => line.trim().split(/ {2,}|[ \t]*\t[ \t]*/);
const numbersIn = (line: string): number => wordsOf(line).filter(isNumber).length;
const hasNumbers = (line: string): boolean => wordsOf(line).some(isNumber);

/** The lines with the commonest count of numbers, which leaves out a title with a year in it. */
function rowsOfNumbers(lines: string[]): string[] {
  const counts = lines.map(numbersIn);
  const share = (count: number): number => count * counts.filter((other) => other === count).length;
  const usual = counts.reduce((best, count) => (share(count) > share(best) ? count : best), 0);
  return lines.filter((_, at) => usual > 0 && counts[at] === usual);
}

/** Whether lines such as "1 200" are single numbers: yes, no, or a question. */
export function areSingleNumbers(text: string): boolean | TableProblem {
  const lines = text
    .slice(0, 20_000)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .slice(0, SAMPLE);
  const first = lines.findIndex((line) => /^\d/.test(line));
  const data = lines.slice(first, lines.length > 100 ? -1 : undefined);
  if (first < 0 || !data.every((line) => GROUPED.test(line))) return false;
  const counts = new Set(data.map((line) => wordsOf(line).length));
  const above = first > 0 ? wordsOf(lines[first - 1]).length : 0;
  if (counts.size === 1 && (counts.has(above) || above === 0) && !data.some((line) => / 0\d\d/.test(line)))
    return false;
  if (above === 1 || data.some((line) => / 0\d\d/.test(line))) return true;
  return problemAt(
    {},
    `“${data.find((line) => line.includes(' '))}” could be one number or several. Say what separates the cells.`,
    WAYS,
  );
}

/** R prints a tibble with a line of types, and a number before each row. */
const withoutTibbleParts = (text: string): string =>
  /^(# A tibble.*\s+)?.*\r?\n *<\w+> /.test(text.slice(0, 5000).trimStart())
    ? text.replace(/^# A tibble.*$|^ *<\w+> .*$|^ *\d+ /gm, (part) => ' '.repeat(part.length))
    : text;

/** Columns that are lined up and have empty cells, which only their places show. Null for any other text. */
function withGaps(lines: string[]): string | null {
  const first = lines.findIndex((line) => line.trim() !== '');
  const rows = lines.slice(first).filter((line) => line.trim() !== '');
  if (
    rows.length > SAMPLE ||
    rows.some((line) => line.includes('\t') || line.length > 2000) ||
    !rows.slice(1).every(hasNumbers)
  )
    return null;
  const used = Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, at) =>
    rows.some((line) => (line[at] ?? ' ') !== ' ') ? 'x' : ' ',
  );
  const spans = [...used.join('').matchAll(/x+(?: x+)*/g)];
  const cellsOf = (line: string): string[] =>
    spans.map(({ index, 0: { length } }) => line.slice(index, index + length).trim());
  const body = rows.slice(1).map(cellsOf);
  const isGapped =
    spans.length > 1 &&
    body.some((cells) => cells.includes('')) &&
    body.some((cells) => !cells.includes('')) &&
    !body.flat().some((cell) => /\d +\d/.test(cell));
  return isGapped ? lines.map((line) => cellsOf(line).join('\t')).join('\n') : null;
}

/** A table that is split by spaces, as one split by tabs. Its lines keep their numbers. */
export function withTabs(text: string): string {
  const lines = withoutTibbleParts(text).split(/\r\n?|\n/);
  const gapped = withGaps(lines);
  if (gapped) return gapped;
  const data = rowsOfNumbers(lines.slice(0, SAMPLE));
  const isEven = (split: (line: string) => string[]): boolean =>
    new Set(data.map((line) => split(line).length)).size === 1;
  const isClean = (cell: string): boolean => isNumber(cell) || !wordsOf(cell).every(isNumber);
  // Where columns are lined up, single spaces belong to names.
  const isAligned =
    data.length > 0 &&
    isEven(wideApart) &&
    wideApart(data[0]).length > 1 &&
    data.every((line) =>
      wideApart(line).every((cell) => isClean(cell) && !/^\d+ \d/.test(cell) && !/\D \d+ \d/.test(cell)),
    );
  // "Agent 1", "Agent 2" and so on are names.
  const [firstWord = ''] = wordsOf(data[0] ?? '');
  const isCounted =
    data.length > 1 &&
    !isNumber(firstWord) &&
    data.every(
      (line, at) =>
        wordsOf(line)[0] === firstWord && parseInt(wordsOf(line)[1]) === parseInt(wordsOf(data[0])[1]) + at,
    );
  const fewest = Math.min(...data.map((line) => wordsOf(line).length));
  const split = (line: string): string[] => {
    if (isAligned) return wideApart(line);
    const words = wordsOf(line);
    if (isCounted && words[0] === firstWord)
      return [`${words[0]} ${words[1].replace(/:$/, '')}`, ...words.slice(2)];
    const surplus = words.length - fewest;
    const isLongName = surplus > 0 && !words.slice(0, surplus + 1).some(isNumber) && words.some(isNumber);
    return isLongName ? [words.slice(0, surplus + 1).join(' '), ...words.slice(surplus + 1)] : words;
  };
  const width = data.length > 0 ? split(data[data.length - 1]).length : 0;
  const firstData = lines.findIndex((line) => line === data[0]);
  const header = lines.findLastIndex((line, at) => at < firstData && line.trim() !== '');
  return lines
    .map((line, at) => {
      if (at > firstData && BARE_NUMBERS.test(line)) return line.trim().replace(/[ \t]+/g, '\t');
      if (at !== header)
        return (at < firstData && numbersIn(line) < 2) ||
          /^\s*#/.test(line) ||
          (line.length < 2000 && !hasNumbers(line))
          ? line.trim().replace(/\s+/g, ' ')
          : split(line).join('\t');
      const cells = [split(line), wordsOf(line.replace(/^\s*# ?/, ''))].find(
        ({ length }) => length === width || length === width - 1,
      );
      // R and pandas print no heading over the names of the rows.
      const hasRowNames =
        /^\s/.test(line) ||
        !isNumber(split(lines[firstData])[0]) ||
        /^[01]$/.test(split(lines[firstData])[0]);
      if (!cells || (cells.length < width && !hasRowNames))
        return hasNumbers(line) ? split(line).join('\t') : line.trim();
      return (cells.length < width ? ['', ...cells] : cells).join('\t');
    })
    .join('\n');
}
