import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../../engine/market/problem';
import { refuseIfTooLarge } from '../text/decodeText';

/** Primes the compressor with the format's words. Part of link version 1: it must never change. */
const DICTIONARY = strToU8(
  '"auction":{"algorithm":"auction","headroom":"ties":"equal""first""random","seed":"confidence":{"type":"power","scale":1,"exponent":0.5},' +
    '"scaling":"startBids":"view":{"tab":"equilibrium","chart":"axis":"linear","zoom":[' +
    '{"type":"piecewise-linear","segments":[[{"slope":"length":null}],{"type":"budget-additive","limit":{"type":"formula","formula":"sqrt(x1*x2)min(' +
    '{"type":"logarithmic","offsets":[{"type":"power","exponents":[0.5,"degree":0.5,"caps":[null,{"type":"leontief",{"type":"ces","rho":' +
    '{"type":"cobb-douglas","weights":[1,2]}},{"name":"Consumer "round":1000,{"market":{"version":1,"title":"Random market ","notes":"' +
    '","goods":["Good 1","Good 2","Good 3"],"producers":[{"name":"Producer","supply":[1,1]}],"consumers":[{"name":"A","wealth":10,"utility":{"type":"linear","weights":[',
);

/** Deflate expands at most 1,032 times, so a chunk of this size unpacks to about 2 MB at most. */
const CHUNK = 2048;
const CHECKSUM_BYTES = 4;

/** Chat apps read _ and - as markup or as the link's end, so base 64's two symbols are escaped with a letter. */
const ESCAPES: Record<string, string> = { z: 'za', '+': 'zb', '/': 'zc' };
const UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([symbol, escape]) => [escape, symbol]));

/** FNV-1a. Raw deflate has no check of its own, and a changed letter could be a changed number. */
export function checksum(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let k = 0; k < bytes.length; k++) hash = Math.imul(hash ^ bytes[k], 0x01000193);
  return hash >>> 0;
}

/** Compresses text into letters and digits alone. */
export function packText(text: string): string {
  const compressed = deflateSync(strToU8(text), { level: 9, dictionary: DICTIONARY });
  const bytes = new Uint8Array(CHECKSUM_BYTES + compressed.length);
  new DataView(bytes.buffer).setUint32(0, checksum(compressed));
  bytes.set(compressed, CHECKSUM_BYTES);
  return btoa(strFromU8(bytes, true))
    .replace(/=+$/, '')
    .replace(/[z+/]/g, (symbol) => ESCAPES[symbol]);
}

export const damagedLink = (): InputError =>
  new InputError(
    'The link is cut off or damaged. Copy the whole of it again, or ask the sender for a new link or the market file.',
  );

export function unpackText(packed: string): string {
  const parts: Uint8Array[] = [];
  let size = 0;
  try {
    if (/[^A-Za-z0-9]|z(?![abc])/.test(packed)) throw damagedLink();
    const bytes = strToU8(atob(packed.replace(/z[abc]/g, (escape) => UNESCAPES[escape])), true);
    const compressed = bytes.subarray(CHECKSUM_BYTES);
    if (new DataView(bytes.buffer, bytes.byteOffset).getUint32(0) !== checksum(compressed))
      throw damagedLink();
    const inflater = new Inflate({ dictionary: DICTIONARY }, (part) => {
      refuseIfTooLarge((size += part.length), 'Unpacked, the link');
      parts.push(part.slice());
    });
    for (let at = 0; at < compressed.length; at += CHUNK) {
      inflater.push(compressed.subarray(at, at + CHUNK), at + CHUNK >= compressed.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damagedLink();
  }
  const decoder = new TextDecoder();
  return parts.map((part) => decoder.decode(part, { stream: true })).join('');
}
