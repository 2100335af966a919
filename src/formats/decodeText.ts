import { LIMITS } from '../engine/market/limits';
import { InputError } from '../engine/market/problem';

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
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return null;
}

/** Bytes 0x80 to 0x9F of Windows-1252, which Node 20's decoder reads as Latin-1. */
const WINDOWS_PUNCTUATION = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Text from a file as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  refuseIfTooLarge(bytes.length, 'The file');
  const marked = markedEncoding(bytes);
  let decoded: DecodedText;
  try {
    decoded = { text: new TextDecoder(marked ?? 'utf-8', { fatal: marked === null }).decode(bytes) };
  } catch {
    const text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\u0080-\u009f]/g, (c) => WINDOWS_PUNCTUATION[c.charCodeAt(0) - 0x80]);
    decoded = {
      text,
      warning:
        'The file is not in UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.',
    };
  }
  if (decoded.text.includes('\0'))
    throw new InputError('The file is not text in UTF-8 or UTF-16. Save it as UTF-8.');
  // DOS ends a file with Ctrl-Z, and some editors add a second byte-order mark.
  return { ...decoded, text: decoded.text.replace(/^\ufeff+/, '').replaceAll('\x1a', '') };
}
