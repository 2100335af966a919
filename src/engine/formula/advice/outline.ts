import { namesOf, SUPERSCRIPTS, SYMBOLS, tidy, withoutHeading } from '../text/tokenize';

/**
 * A formula made fit for patterns, whether or not it can be parsed. Each name of a good is one character from `NAME`, so
 * that no pattern looks inside it. A root's index is ‹3›√, or «3»√ where it may be the power of what comes before.
 */
export interface Outline {
  text: string;
  goods: readonly string[];
  /** The character for the good that the letter x stands for, if there is one. */
  x?: string;
  /** The letters x, y and z were taken for the first goods, which have other names. */
  borrowsLetters: boolean;
  /** Puts the names back. */
  spell(text: string): string;
}

export const NAME = '[\\ue000-\\uf8ff]';
const NAMES = new RegExp(NAME, 'g');
/** What the tokenizer reads whole, unless a longer name starts there. */
const WHOLE = /^(?:x_?\d+|x_\{\d+\}|sqrt|ln|log|exp|min|[\d.]+(?:e[+-]?\d+)?|[‹«]\d+)/i;
const LETTERS = /^[xyz]+(?!(?!sqrt|ln|log|exp|min)[\p{L}_])/iu;

/** Keeps what `tidy` would lose: that a digit is a subscript, or that a superscript stands before a root. */
const marked = (typed: string): string =>
  typed
    .replace(/(^|\P{L})([x𝑥])(?=[₀-₉])/giu, '$1$2_')
    .replace(/([₀-₉][x𝑥])(?=[₀-₉])/giu, '$1_')
    .replace(/[₀-₉](?=\d)/g, '$& ')
    .replace(new RegExp(`(${SUPERSCRIPTS.source})( ?√)?`, 'g'), (all, raised: string, root?: string) => {
      const index = raised.normalize('NFKC');
      return root && /^(?:[2-9]|[1-9]\d)$/.test(index) ? `«${index}»√` : all;
    });

export function outlineOf(typed: string, goods: readonly string[]): Outline {
  const source = withoutHeading(tidy(marked(typed))).replace(/\s+/g, ' ');
  const names = namesOf(goods);
  const mentionAt = names.readerOf(source);
  const mayBorrow = !goods.some((name) => /(^|\P{L})[xyz]+(?!\p{L})/iu.test(name));
  const spellings: string[] = [];
  const standIn = (spelling: string): string => {
    if (!spellings.includes(spelling)) spellings.push(spelling);
    return String.fromCharCode(0xe000 + spellings.indexOf(spelling));
  };
  let [text, borrowsLetters] = ['', false];
  for (let at = 0; at < source.length;) {
    const rest = source.slice(at);
    const [whole = ''] = WHOLE.exec(rest) ?? [];
    const sign = Object.hasOwn(SYMBOLS, rest[0]);
    const named = sign || rest[0] === ' ' ? 0 : mentionAt(at).length;
    let length = whole.length || 1;
    if (
      named > whole.length ||
      (named > 0 && named === whole.length && /^\p{L}+(?![\p{L}\d([{])/u.test(rest))
    ) {
      length = named;
      text += standIn(rest.slice(0, named));
    } else if (whole) text += whole.toLowerCase();
    else if (mayBorrow && LETTERS.test(rest) && !/[a-w]$/i.test(text.replace(/(sqrt|ln|log)$/, ''))) {
      borrowsLetters = true;
      text += standIn(`x${'xyz'.indexOf(rest[0].toLowerCase()) + 1}`);
    } else if (sign) text += /[-*/]/.test(SYMBOLS[rest[0]]) && rest[0] !== '⁄' ? SYMBOLS[rest[0]] : rest[0];
    else text += rest[0].replace(NAMES, standIn).replace('∛', '‹3›√').replace('∜', '‹4›√');
    at += length;
  }
  const isX = names.readerOf('x')(0).goods.length === 1;
  return {
    text,
    goods,
    borrowsLetters,
    x: borrowsLetters ? standIn('x1') : isX ? standIn('x') : undefined,
    spell: (outline) =>
      outline.replaceAll('⁄', '/').replace(NAMES, (character, at: number) => {
        const spelling = spellings[character.charCodeAt(0) - 0xe000];
        // x1 before a 2 must not become x12.
        return /\d\d/.test(spelling.slice(-1) + outline[at + 1]) ? `${spelling} ` : spelling;
      }),
  };
}
