import { Unzip, UnzipInflate, ZipPassThrough } from 'fflate';
import { InputError } from '../../../engine/market/problem';
import { refuseIfTooLarge } from '../../text/decodeText';

/** Deflate expands at most 1,032 times, so one chunk unpacks to about 4 MB at most. */
const CHUNK = 4096;
const MOST_PARTS = 2000;

export const damagedWorkbook = (): InputError =>
  new InputError('The workbook is cut off or damaged. Save it again as .xlsx or as CSV.');

/** The checksums in the zip's directory, which is at its end. */
function listedChecksums(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums = new Set<number>();
  for (let at = bytes.length - 46; at >= 0 && checksums.size <= MOST_PARTS; at--) {
    if (bytes[at] === 0x50 && view.getUint32(at) === 0x504b0102) checksums.add(view.getInt32(at + 16, true));
  }
  return checksums;
}

/** fflate checks no checksums when it reads, but computes them when it writes. */
function checksumOf(chunks: Uint8Array[]): number {
  const entry = new ZipPassThrough('');
  entry.ondata = () => undefined;
  for (const chunk of chunks) entry.push(chunk);
  entry.push(new Uint8Array(0), true);
  return entry.crc | 0;
}

/** The text of each XML part. What comes out is counted as it comes, since the sizes that a zip declares can lie. */
export function unzipXml(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, Uint8Array[]>();
  let [size, count] = [0, 0];
  const unzip = new Unzip((file) => {
    if (++count > MOST_PARTS)
      throw new InputError('The workbook has more than the limit of 2,000 parts. Save the one sheet as CSV.');
    const chunks: Uint8Array[] = [];
    const isXml = /\.(xml|rels)$/i.test(file.name);
    if (isXml) parts.set(file.name.replaceAll('\\', '/'), chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      refuseIfTooLarge((size += chunk.length), 'Unpacked, the workbook');
      if (isXml) chunks.push(chunk.slice());
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);

  const checksums = listedChecksums(bytes);
  return new Map(
    [...parts].map(([name, chunks]) => {
      if (!checksums.has(checksumOf(chunks))) throw damagedWorkbook();
      const decoder = new TextDecoder();
      return [name, chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('')];
    }),
  );
}
