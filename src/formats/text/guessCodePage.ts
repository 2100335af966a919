// chardet judges prose by its letter frequencies. A table has a few names among its numbers, which is too little for
// that alone, so each code page is also asked whether it turns those names into words of one script.
import { analyse } from 'chardet';
import { decodeAs, type Encoding } from './codePages';

const SAMPLE = 4000;
const BREAKS = new Set([...'\t\n\r",;:'].map((letter) => letter.charCodeAt(0)));

/** The cells that hold more than ASCII. No second byte of a character is one of the breaks. */
function namesIn(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let at = 0, start = 0, isWanted = false; at <= bytes.length && kept.length < SAMPLE; at++) {
    isWanted ||= bytes[at] > 0x7f;
    if (at < bytes.length && !BREAKS.has(bytes[at])) continue;
    if (isWanted) kept.push(...bytes.subarray(start, Math.min(at, start + SAMPLE)), 0x20);
    [start, isWanted] = [at + 1, false];
  }
  return Uint8Array.from(kept);
}

type Fits = (word: string) => boolean;

const isCased = (word: string): boolean => /^\p{Lu}?\p{Ll}*$|^\p{Lu}+$/u.test(word);
const latin: Fits = (word) =>
  /^[\p{Script=Latin}ª]+$/u.test(word) &&
  !/[ƒˆ]|[^\0-\x7f]{5}/.test(word) &&
  (/[a-z]/i.test(word) || word.length === 1) &&
  !/\p{Ll}[^\P{Lu}A-Z]/u.test(word);
const inScript =
  (letters: RegExp): Fits =>
  (word) =>
    letters.test(word) && isCased(word);

/** The characters in everyday use, which these code pages keep under the given first bytes. */
function everyday(encoding: Encoding, ...ranges: [number, number][]): Fits {
  const bytes: number[] = [];
  for (const [from, to] of ranges)
    for (let lead = from; lead <= to; lead++)
      for (let trail = encoding === 'shift_jis' || encoding === 'big5' ? 0x40 : 0xa1; trail < 0xff; trail++)
        bytes.push(lead, trail, 0x20);
  const known = new Set(decodeAs(Uint8Array.from(bytes), encoding));
  return (word) =>
    [...word].filter((letter) => letter > '\x7f' && known.has(letter)).length >=
      0.6 * word.replace(/[a-z]/gi, '').length && !/[a-z]/.test(word);
}

/** Chinese read as Korean gives syllables too, but often with endings and vowels that names hardly use. */
const korean =
  (fits: Fits): Fits =>
  (word) =>
    fits(word) &&
    !/[\u11a9\u11aa\u11ac\u11ad\u11b1-\u11b6\u11b9\u11bb\u11bf\u11c2]|[\u1164\u1168\u116b\u1170\u1174][\u11a8-\u11c2]/.test(
      word.normalize('NFD'),
    );

/** Each with its name in chardet, and a head start: the commoner reading wins where both make words. */
const candidates = (): [Encoding, string, number, Fits][] => [
  ['windows-1252', 'windows-1252', 0.25, latin],
  ['windows-1250', 'windows-1250', 0.02, latin],
  ['windows-1251', 'windows-1251', 0.1, inScript(/^[а-яёіїєґў]+$/i)],
  ['windows-1253', 'ISO-8859-7', 0, inScript(/^\p{Script=Greek}+$/u)],
  ['shift_jis', 'Shift_JIS', 0.12, everyday('shift_jis', [0x81, 0x83], [0x88, 0x98])],
  ['euc-kr', 'EUC-KR', 0.16, korean(everyday('euc-kr', [0xb0, 0xc8]))],
  ['gbk', 'GB18030', 0.1, everyday('gbk', [0xb0, 0xd7])],
  ['big5', 'Big5', 0.02, everyday('big5', [0xa4, 0xc6])],
  ['euc-jp', 'EUC-JP', 0, everyday('euc-jp', [0xa4, 0xa5], [0xb0, 0xcf])],
];
const SIGNS = /[€£¥°§·×–—‘’“”„«»…\u00a0¿¡®©™（）、。，・：？！\u3000]/;

/** The share of the characters beyond ASCII that stand in proper words, or are common signs. */
function shareThatFits(text: string, fits: Fits): number {
  let [good, all] = [0, 0];
  for (const [piece] of text.matchAll(/\p{L}+|[^\0-\x7f]/gu)) {
    const count = piece.replace(/[\0-\x7f]/g, '').length;
    all += count;
    if (count > 0 && (/\p{L}/u.test(piece) ? fits(piece) : SIGNS.test(piece))) good += count;
  }
  return text.includes('\ufffd') ? good / all / 3 : good / all;
}

export function guessCodePage(bytes: Uint8Array): Encoding {
  const names = namesIn(bytes);
  // chardet does not judge fewer than a dozen characters.
  const repeated = Uint8Array.from(
    { length: names.length * Math.ceil(400 / names.length) },
    (_, at) => names[at % names.length],
  );
  const confidence = new Map<string, number>(
    analyse(repeated).map(({ name, confidence }) => [name, confidence]),
  );
  const scored = candidates().map(([encoding, name, headStart, fits]) => ({
    encoding,
    score:
      shareThatFits(decodeAs(names, encoding), fits) * (1 + headStart + 0.001 * (confidence.get(name) ?? 0)),
  }));
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).encoding;
}
