/** A command whose arguments must be found: a fraction, or a root with its index. */
const COMMAND = /\\(?:[cdst]|nice)?frac|\\sqrt\[([^\]]+)\]/g;
/** Without braces an argument is one character, as in \frac12. A subscript stays with its letter. */
const BARE_ARGUMENT = /^(?:\d|\p{L}(?:_(?:\d|\{\d+\}))?)/u;
const CLOSING: Record<string, string> = { '{': '}', '(': ')' };

/** The argument that `text` starts with, in brackets, and the text after it. */
function splitArgument(spaced: string): [argument: string, rest: string] | null {
  const text = spaced.trimStart();
  const [bare] = BARE_ARGUMENT.exec(text) ?? [];
  if (bare) return [`{${bare}}`, text.slice(bare.length)];
  for (let at = 0, depth = 0; text[0] in CLOSING && at < text.length; at++) {
    if (text[at] === text[0]) depth++;
    else if (text[at] === CLOSING[text[0]] && --depth === 0)
      return [text.slice(0, at + 1), text.slice(at + 1)];
  }
  return null;
}

/** The last command goes first, so that one may be the argument of another. */
function withoutArguments(typed: string): string {
  return [...typed.matchAll(COMMAND)].reduceRight((text, { 0: command, 1: degree, index }) => {
    const first = splitArgument(text.slice(index + command.length));
    if (!first) return text;
    const before = text.slice(0, index);
    if (degree === '3' || degree === '4') return before + (degree === '3' ? '∛' : '∜') + first.join('');
    if (degree) return `${before}(${first[0]}^(1/(${degree})))${first[1]}`;
    const second = splitArgument(first[1]);
    return second ? `${before}(${first[0]}/${second[0]})${second[1]}` : text;
  }, typed);
}

/** Spells the LaTeX of slides and problem sets in plain characters. Other commands stay, and are refused. */
export function withoutLatex(text: string): string {
  const bare = text
    .replace(/^\s*\$+([^$]+)\$+\s*$/, '$1')
    .replace(/^\s*\\[([](.+)\\[)\]]\s*$/s, '$1')
    .replace(/\\(?:text(?:rm|it)?|math(?:rm|it)|operatorname)\{([^{}]*)\}/g, ' $1')
    .replace(/\\(left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![a-z])|\\[,;:! ]/g, ' ')
    .replace(/\{([^{}]+)\\over(?![a-z])([^{}]+)\}/g, '({$1}/{$2})')
    .replace(/(\d)\{,\}/g, '$1,');
  return withoutArguments(bare)
    .replace(/\\(cdot|times)(?![a-z])/g, '*')
    .replace(/\\sqrt(?!\s*(?:[([{]|\\\{))/g, '√')
    .replace(/\\(?=[{}]|sqrt(?!\[)|ln|log|exp|min|max)/g, '');
}
