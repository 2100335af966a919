import { LIMITS } from '../../engine/market/limits';
import { InputError } from '../../engine/market/problem';

export function refuseIfTooLarge(bytes: number, what: string): void {
  if (bytes > LIMITS.bytes)
    throw new InputError(`${what} is larger than the limit of 20 MB. Use a smaller market.`);
}

export interface DecodedText {
  text: string;
  /** Set when the bytes do not say their encoding, so that names may have been misread. */
  warning?: string;
}

function markedEncoding(bytes: Uint8Array): string | null {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return null;
}

/** Bytes 0x80 to 0x9F of Windows-1252; the rest are Latin-1. Node 20's decoder gets these wrong. */
const WINDOWS_PUNCTUATION = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

const DAMAGE = '\ufffd';

/** A Windows code page hardly ever makes a valid UTF-8 sequence by chance, so a majority of them means a stray byte. */
function isMostlyUtf8(text: string): boolean {
  let lead = 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > 0x7f) lead += text[at] === DAMAGE ? -1 : 1;
  }
  return lead >= 0;
}

function decodeWindows(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  for (let at = 0; at < units.length; at++) {
    if (units[at] >= 0x80 && units[at] < 0xa0) units[at] = WINDOWS_PUNCTUATION.charCodeAt(units[at] - 0x80);
  }
  return new TextDecoder('utf-16le').decode(units);
}

/** Text from a file as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  refuseIfTooLarge(bytes.length, 'The file');
  const marked = markedEncoding(bytes);
  let text = new TextDecoder(marked ?? 'utf-8').decode(bytes);
  let warning: string | undefined;
  if (text.includes('\0')) throw new InputError('The file is not text in UTF-8 or UTF-16. Save it as UTF-8.');
  if (text.includes(DAMAGE)) {
    if (marked ?? isMostlyUtf8(text)) {
      warning = 'Some characters in the file are damaged. Check the names, and that it is not cut off.';
    } else {
      text = decodeWindows(bytes);
      warning =
        'The file is not in UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.';
    }
  }
  // DOS ends a file with Ctrl-Z, and some editors add a second byte-order mark.
  return { text: text.replace(/^\ufeff+/, '').replaceAll('\x1a', ''), warning };
}
