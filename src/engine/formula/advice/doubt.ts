import { NAME, type Outline } from './outline';

/**
 * What to write in place of a doubtful spot, and how that reads it, in words that follow "which has". `fallen` says
 * whether it takes the text to have lost its superscripts, which happens to all of them or to none.
 */
export type Spelling = [text: string, note: string, fallen?: boolean];

/** A kind of notation that people mean in more than one way, or that is a common slip. */
export interface Doubt {
  pattern: RegExp;
  /** The ways to read one match, with the parser's own way last. None leaves the match alone. */
  spellings(groups: string[], outline: Outline): (Spelling | false)[];
  /** The rules of precedence settle it, so the other reading counts only if it makes a utility. */
  weak?: boolean;
}

export const pattern = (source: string): RegExp => new RegExp(source, 'g');

export const NUMBER = '(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[+-]?\\d+)?(?![\\d.])';
export const GOOD = `(?:${NAME}|x_?\\d+(?!\\d)|x_\\{\\d+\\})`;
/** Patterns cannot count, so brackets are followed four deep. */
export const BRACKETS = [1, 2, 3, 4].reduce((inner) => `[([{](?:[^()[\\]{}]|${inner})*[)\\]}]`, '$^');
export const ATOM = `(?:${NUMBER}|${GOOD}|${BRACKETS})`;
export const POWER = `(?: ?\\^ ?-?${ATOM})?`;
