import type { Fix } from '../../market/problem';
import { tidy, withoutHeading } from '../text/tokenize';

const SLIPS: { note: string; mend: (text: string, goods: readonly string[]) => string }[] = [
  {
    note: 'points for decimal commas',
    // Inside min(…) a comma with no space after it may separate the parts, unless others have one.
    mend: (text) =>
      /min/i.test(text) && !/, |;/.test(text)
        ? text
        : text.replace(
            /(^|[^\p{L}_\d.])(\d+(?:,\d+)+)/gu,
            (_, before: string, list: string) => before + list.replaceAll(',', '.'),
          ),
  },
  {
    note: 'x1 for x, x2 for y and x3 for z',
    mend: (text, goods) =>
      goods.some((name) => /(^|[^\p{L}])[xyz]+(?!\p{L})/iu.test(name))
        ? text
        : text.replace(
            /(^|[^\p{L}_])([xyz]+)(?![\p{L}\d_[(])(?! \d)/giu,
            (_, before: string, letters: string) =>
              before + [...letters.toLowerCase()].map((letter) => `x${'xyz'.indexOf(letter) + 1}`).join('*'),
          ),
  },
  {
    note: 'brackets after the function',
    mend: (text) =>
      text.replace(
        /(\p{L}?)(sqrt|ln|log)\s*(x_?\d+)(?![\d^]|\s*x)/giu,
        (all, before: string, name: string, good: string) => (before ? all : `${name}(${good})`),
      ),
  },
  {
    note: 'the whole fraction as the power',
    mend: (text) =>
      text.replace(/\^\s*(-?(\d+)\s*\/\s*(\d+))(?![\d.])/g, (all, fraction: string, above, below) =>
        Number(above) < Number(below) ? `^(${fraction})` : all,
      ),
  },
  {
    note: 'the whole product as the power',
    mend: (text) =>
      text.replace(/(\p{L}?)e\s*\^\s*(-?[\d.]+\s*x_?\d+)/giu, (all, before: string, power: string) =>
        before ? all : `e^(${power})`,
      ),
  },
];

/** What was probably meant by a refused text with common slips of notation, or null if it has none. */
export function repairOf(typed: string, goods: readonly string[]): Fix | null {
  const notes: string[] = [];
  let value = withoutHeading(tidy(typed));
  for (const { note, mend } of SLIPS) {
    const mended = mend(value, goods);
    if (mended !== value) notes.push(note);
    value = mended;
  }
  return notes.length > 0 ? { value, note: notes.join(', and ') } : null;
}
