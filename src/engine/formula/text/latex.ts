const FRACTION = /\\[dt]?frac\s*(?=\{)/;

/** Where the brace that opens at `start` closes, or −1. */
function closingBrace(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

function withoutFractions(text: string): string {
  const found = FRACTION.exec(text);
  if (!found) return text;
  const start = found.index + found[0].length;
  const middle = closingBrace(text, start);
  const end = middle > 0 && text[middle + 1] === '{' ? closingBrace(text, middle + 1) : -1;
  if (end < 0) return text;
  const [above, below] = [text.slice(start, middle + 1), text.slice(middle + 1, end + 1)];
  return withoutFractions(`${text.slice(0, found.index)}(${above}/${below})${text.slice(end + 1)}`);
}

/** Spells the LaTeX of slides and problem sets in plain characters. Other commands stay, and are refused. */
export function withoutLatex(text: string): string {
  return withoutFractions(text.replace(/^\s*\$+([^$]+)\$+\s*$/, '$1'))
    .replace(/\\(cdot|times)(?![a-z])/g, '*')
    .replace(/\\(left|right)(?![a-z])|\\[,;:! ]/g, ' ')
    .replace(/\\(?=[{}]|sqrt(?!\[)|ln|log|exp|min|max)/g, '');
}
