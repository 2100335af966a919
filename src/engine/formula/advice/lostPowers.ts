import { quoted } from '../../numerics/text';
import { GOOD, pattern, type Doubt, type Spelling } from './doubt';
import { NAME, type Outline } from './outline';

/** A superscript that fell to the line when the formula was copied. */
const FALLEN = '(?:\\d*\\.\\d+|0,\\d+|\\d+(?:[/⁄]\\d+)?)(?![\\d.])';
const AS_POWER = 'the number as a power';

const raised = (base: string, power: string): Spelling => [
  `${base}^${/[/⁄]/.test(power) ? `(${power})` : power.replace(',', '.')}`,
  AS_POWER,
  true,
];
const factor = (base: string, number: string): Spelling => [
  `${base}*${number}`,
  'the number as a factor',
  false,
];

/** Nobody writes a power of 0, 1, 100 or 2/2, and x2/2 is half of a square. */
function raisedIfLikely(base: string, power: string): Spelling[] {
  const [above, below] = power.split(/[/⁄]/);
  if (/^(0\d*|1|\d{3,})$/.test(above)) return above === '1' && Number(below) > 1 ? [raised(base, power)] : [];
  if (!below) return [raised(base, power)];
  const divided: Spelling = [`${base}^${above}/${below}`, 'a power, then a division', true];
  return Number(above) < Number(below) ? [raised(base, power), divided] : [divided];
}

/** x2 is a good's number unless a good is called x and the formula does not keep to numbers. */
function mayBeLetter({ text, x }: Outline): boolean {
  return x !== undefined && (pattern(NAME).test(text) || !/x\d+(?![\d./⁄]|,\d)/.test(text));
}

export const LOST_POWERS: Doubt[] = [
  {
    // (x-1 + y-1)-1, the CES of a problem set.
    pattern: pattern(`\\([^()]*\\)-${FALLEN}`),
    spellings([all]) {
      const terms = all.slice(1, all.indexOf(')')).split('+');
      if (terms.length < 2 || !terms.every((term) => pattern(`${GOOD}-[\\d./]+ ?$`).test(term))) return [];
      return [
        [all.replace(pattern(`-(${FALLEN})`), '^(-$1)'), AS_POWER, true],
        [all.replaceAll('-', ' - '), 'subtractions', false],
      ];
    },
  },
  {
    // A PDF gives the superscript of x₁² before its subscript: x2 1.
    pattern: pattern(`x ?(${FALLEN}) ([1-9])(?![\\d./⁄]|,\\d| ?[√«])`),
    spellings: ([, power, good], { goods }) => [
      ...(Number(good) <= goods.length ? raisedIfLikely(`x_${good}`, power) : []),
      ...(/^\d$/.test(power) ? raisedIfLikely(`x_${power}`, good) : []),
      /^\d$/.test(power) && good !== '1' && factor(`x_${power}`, good),
    ],
  },
  {
    pattern: pattern(`x(?=\\d)(${FALLEN})`),
    spellings([all, digits], outline) {
      const { x = '', goods } = outline;
      const number = parseInt(digits);
      const isGood = goods[number - 1] !== undefined && !/[.,]/.test(digits);
      const powers = mayBeLetter(outline) ? raisedIfLikely(x, digits) : [];
      if (powers.length > 0)
        return [
          ...powers,
          isGood && [`x_${digits}`, `x${number} as the good ${quoted(goods[number - 1])}`, false],
        ];
      // x10.5 and x12, where there is no such good, have a subscript and a superscript run together.
      return !isGood && goods[Number(all[1]) - 1] ? raisedIfLikely(all.slice(0, 2), all.slice(2)) : [];
    },
  },
  {
    // A number straight after a good or a bracket.
    pattern: pattern(`(${NAME} ?|x_?\\d+ |x_\\{\\d+\\}|[)\\]] ?)(${FALLEN})(?! ?√)`),
    spellings([, base, power]) {
      const powers = raisedIfLikely(base.trim(), power);
      return [
        ...powers,
        powers.length > 0 && (/^[)\]]/.test(base) || /^\d+$/.test(power)) && factor(base.trim(), power),
      ];
    },
  },
  {
    // x½, as `tidy` leaves it.
    pattern: pattern(`(${GOOD}|\\))\\((\\d+⁄\\d+)\\)`),
    spellings: ([, base, power]) => [raised(base, power), factor(base, `(${power})`)],
  },
  {
    pattern: pattern('(^|[^a-z\\d])e(?=-)'),
    spellings: ([all]) => [[`${all}^`, 'a power of e']],
  },
];
