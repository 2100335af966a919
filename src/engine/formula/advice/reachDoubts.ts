import { ATOM, BRACKETS, GOOD, NUMBER, pattern, POWER, type Doubt } from './doubt';
import { NAME } from './outline';

const BARE = `(?:${NUMBER}|${GOOD})`;
/** Further factors, which a root or a power may or may not cover. */
const FACTORS = `(?:(?: ?[*/])? ?${ATOM}${POWER})`;
const INDEX_NOTE = 'the number as the index of the root';

function applied(sign: string, index: string | undefined, inner: string): string {
  const bracketed = pattern(`^${BRACKETS}$`).test(inner) ? inner : `(${inner})`;
  if (!index) return (sign === '√' ? 'sqrt' : sign) + bracketed;
  return `${pattern(`^${GOOD}$`).test(inner) ? inner : bracketed}^(1/${index})`;
}

/** How far a power or a root reaches, and what a number before a root belongs to. */
export const REACH_DOUBTS: Doubt[] = [
  {
    // x¹/² and x¹/2
    pattern: pattern('\\^\\((1|\\d+(?=\\)/\\^))\\)/(?:\\^\\((\\d+)\\)|(\\d+)(?![\\d.]))'),
    spellings: ([, above, raised, level]) => [
      [`^(${above}/${raised ?? level})`, 'the whole fraction as the power'],
      level !== undefined && [`/${level}`, 'a division'],
    ],
  },
  {
    weak: true,
    pattern: pattern('\\^ ?(-?(\\d+)) ?/ ?(\\d+)(?![\\d.])'),
    spellings: ([, power, above, below]) =>
      Number(above) < Number(below)
        ? [
            [`^(${power}/${below})`, 'the whole fraction as the power'],
            above !== '1' && [`^${power}*(1/${below})`, 'a power, then a division'],
          ]
        : [],
  },
  {
    weak: true,
    pattern: pattern(`${GOOD}|(e|${NUMBER}) ?\\^ ?(-?${BARE})(${FACTORS}+)`),
    spellings: ([, base, first, rest]) =>
      base && pattern(GOOD).test(first + rest)
        ? [
            [`${base}^(${first}${rest})`, 'the whole product as the power'],
            !(base === 'e' && /^-?[\d.]+$/.test(first) && pattern(`^ ?${GOOD}`).test(rest)) && [
              `${base}^(${first})${rest}`,
              'only the first factor as the power',
            ],
          ]
        : [],
  },
  {
    pattern: pattern(`((?:[\\d.)\\]}]|${NAME}) ?)?«(\\d+)»√`),
    spellings: ([, before, index]) =>
      before
        ? [
            [`${before.trim()}*‹${index}›√`, INDEX_NOTE],
            [`${before.trim()}^${index}*√`, 'the number as a power'],
          ]
        : [[`‹${index}›√`, '']],
  },
  {
    // 2 3√x, whose index fell to the line.
    pattern: pattern(`(\\d|${NAME}) ([3-9]) ?√`),
    spellings: ([, before, index]) => [
      [`${before}*‹${index}›√`, INDEX_NOTE],
      [`${before}*${index}√`, 'the number as a factor'],
    ],
  },
  {
    // LaTeX's \sqrt[3]{x} without its backslash.
    pattern: pattern(`(?:sqrt|√) ?\\[(\\d+)\\] ?(?=${ATOM})`),
    spellings: ([, index]) => [
      [`‹${index}›√`, INDEX_NOTE],
      [`sqrt(${index})*`, 'the root of the number as a factor'],
    ],
  },
  {
    pattern: pattern(`(?:‹(\\d+)›)?(√|sqrt|ln|log) ?(${BARE}${POWER})(${FACTORS}*)`),
    spellings([, index, sign, first, rest]) {
      const what = sign[0] === 'l' ? 'in the logarithm' : 'under the root';
      const narrow = applied(sign, index, first) + rest.replace(/^ ?(?=[^ */])/, '*');
      // The sign in √2*x or √x*2 is there to end the root.
      const isEnded = /^ ?\*/.test(rest) && !(pattern(GOOD).test(first) && pattern(GOOD).test(rest));
      // In log2(x) the number is a base.
      if (sign === 'log' && /^(2|10) ?\(/.test(first + rest)) return [];
      if (rest === '' || isEnded)
        return sign === '√' && !index ? [] : [[narrow, sign === '√' ? '' : 'brackets after the function']];
      return [
        [applied(sign, index, first + rest), `the whole term ${what}`],
        [narrow, `only the first factor ${what}`],
      ];
    },
  },
  {
    pattern: pattern(`‹(\\d+)›√ ?(${BRACKETS})( ?\\^)?`),
    spellings([, index, inner, caret]) {
      const root = applied('√', index, inner);
      return [[caret ? `(${root})^` : root, '']];
    },
  },
];
