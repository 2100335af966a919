import { isNumber } from '../../numerals';

/** In order of precedence: a table with semicolons may have a comma in every cell. */
const DELIMITERS = ['\t', ';', '|', ','];
const [SAMPLE_LENGTH, SAMPLE_LINES, SAMPLE_CELLS] = [200_000, 200, 200];
const QUOTED_CELL = /(^|[\t;|,]) ?"[^"]*(?:""[^"]*)*"/gm;

/** The first lines that hold anything, with each quoted cell as one character. */
function sampleOf(text: string): string[] {
  const start = text.lastIndexOf('\n', text.search(/[^\s,;|]/)) + 1;
  return (
    text
      .slice(start, start + SAMPLE_LENGTH)
      .replace(
        QUOTED_CELL,
        (cell, before: string) => before + (/^[^\p{L}]*\d[^\p{L}]*$/u.test(cell.slice(0, 100)) ? '0' : 'x'),
      )
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter((line) => /[^\s,;|]/.test(line) && !line.startsWith('# '))
      .slice(0, SAMPLE_LINES)
      // A tab beside a comma or semicolon is only padding.
      .map((line) => line.replace(/\t+/g, '\t').replace(/\t?([,;])\t?/g, '$1'))
  );
}

/** How many numbers a split gives, and how many lines it cuts into the commonest count of cells. */
function measure(lines: string[], delimiter: string | RegExp): { numbers: number; even: number } {
  const rows = lines.map((line) => line.split(delimiter, SAMPLE_CELLS)).filter((cells) => cells.length > 1);
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return {
    numbers: rows.flat().filter((cell) => isNumber(cell.trim())).length,
    even: Math.max(0, ...counts.values()),
  };
}

/** `lines` are those with digits, and `rival` is the best of the other delimiters. */
function isSplitBySpaces(
  all: string[],
  lines: string[],
  rival?: ReturnType<typeof measure> & { delimiter: string },
): boolean {
  const { numbers, even } = measure(lines, /[ \t]+/);
  const hasSeveral = (line: string): boolean => /[ \t]/.test(line);
  const isBare = (line: string): boolean =>
    hasSeveral(line) && line.split(/[ \t]+/, SAMPLE_CELLS).every(isNumber);
  // In a single column, only the heading and the title have spaces.
  if (numbers === 0 || !(hasSeveral(lines[lines.length - 1]) || lines.some(isBare))) return false;
  if (!rival) return true;
  if (rival.numbers === 0 && rival.even < 0.6 * even) return true;
  // Decimal commas, or tabs mixed with spaces, leave several numbers in one cell.
  const isGlued = (cell: string): boolean => /\d +[-\d]/.test(cell) && !isNumber(cell.trim());
  const splitsHeader = all.length > lines.length && rival.even === all.length;
  return (
    '\t,'.includes(rival.delimiter) &&
    !splitsHeader &&
    even > 0.6 * lines.length &&
    numbers > 1.2 * lines.length &&
    numbers >= rival.numbers &&
    !lines.some((line) => /, |[:/]/.test(line)) &&
    lines.some((line) => line.split(rival.delimiter).some(isGlued))
  );
}

/**
 * Papa Parse's own guess prefers the delimiter that gives the most cells, which splits decimal commas. Here the first in
 * precedence that is in most lines wins, unless another gives more numbers and evener rows, as beside a note with a semicolon.
 * A space stands for any run of them.
 */
export function findDelimiter(text: string): string {
  const all = sampleOf(text);
  const withDigits = all.filter((line) => /\d/.test(line));
  const lines = withDigits.length > 0 ? withDigits : all;
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const found = DELIMITERS.filter((_, at) => counts[at] > 0.6 * Math.max(...counts)).map((delimiter) => ({
    delimiter,
    ...measure(all, delimiter),
  }));
  const best = found.reduce<(typeof found)[number] | undefined>(
    (leader, next) =>
      !leader ||
      (next.numbers > leader.numbers && (next.even > leader.even || 2 * leader.numbers < next.numbers)) ||
      (leader.numbers === 0 && next.even > leader.even)
        ? next
        : leader,
    undefined,
  );
  if (isSplitBySpaces(all, lines, best)) return ' ';
  return (
    best?.delimiter ?? DELIMITERS.find((delimiter) => all.some((line) => line.includes(delimiter))) ?? '\t'
  );
}
