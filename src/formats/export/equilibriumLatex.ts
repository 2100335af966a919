import { coincide, type EquilibriumResult, type SolveResult } from '../results';

const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
  '`': '\\`{}',
  // After the \\ that ends a row, these two would be read as its options.
  '[': '{[}',
  '*': '{*}',
  ']': '{]}',
};

export function latexText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\~^<>|"`[\]*&%$#_{}]/g, (symbol) => ESCAPES[symbol] ?? `\\${symbol}`)
    .replace(/-(?=-)/g, '-{}');
}

const DIGITS = 4;

function latexNumber(value: number | null): string {
  if (value === null || value === Infinity) return '$\\infty$';
  if (!Number.isFinite(value)) return '--';
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e7))
    return `$${size >= 10 ** DIGITS ? Math.round(value) : Number(value.toPrecision(DIGITS))}$`;
  const [mantissa, exponent] = value.toExponential(DIGITS - 1).split('e');
  return `$${Number(mantissa)} \\times 10^{${Number(exponent)}}$`;
}

function tabular(title: string, { goods, consumers }: SolveResult, found: EquilibriumResult): string {
  const row = (cells: string[]): string => `  ${cells.join(' & ').trim()} \\\\`;
  const header = ['Consumer', ...goods.map(latexText), 'Utility', 'Utility price', 'Spending'];
  const values = (i: number): (number | null)[] => [
    ...found.allocation[i],
    found.utilities[i],
    found.utilityPrices[i],
    found.spending[i],
  ];
  return [
    `\\begin{tabular}{l${'r'.repeat(goods.length)}|rrr}`,
    row([`\\multicolumn{${header.length}}{l}{${title}}`]),
    '  \\hline',
    row(header),
    '  \\hline',
    ...consumers.map((name, i) => row([latexText(name), ...values(i).map(latexNumber)])),
    '  \\hline',
    row([
      'Price',
      ...found.prices.map((price, good) => latexNumber(price) + (found.pricesVary[good] ? '\\dag' : '')),
      '',
      '',
      '',
    ]),
    '  \\hline',
    ...(found.uniquePrices
      ? []
      : [
          row([
            `\\multicolumn{${header.length}}{l}{\\dag\\ One of many: other equilibria have another price.}`,
          ]),
        ]),
    '\\end{tabular}',
  ].join('\n');
}

/** A plain `tabular` for each equilibrium, or one where they coincide, to four digits. It needs no packages. */
export function writeEquilibriumLatex(result: SolveResult): string {
  const { gale, fisher } = result;
  if (fisher && coincide(result))
    return `${tabular('Equilibrium', result, fisher.uniquePrices ? gale : fisher)}\n`;
  const title = gale.certified
    ? 'Gale equilibrium'
    : 'Gale equilibrium: not certified, only the best answer found';
  const second = fisher ? tabular('Fisher equilibrium', result, fisher) : 'No Fisher equilibrium was found.';
  return `${tabular(title, result, gale)}\n\n\\medskip\n\n${second}\n`;
}
