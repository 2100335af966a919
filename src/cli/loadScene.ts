import { createReadStream, existsSync } from 'node:fs';
import { InputError } from '../engine/market/problem';
import { refuseIfTooLarge } from '../formats/text/decodeText';
import { openLink } from '../formats/openSource';
import type { TableOptions } from '../formats/table/reading';
import { readScene, type ReadScene } from '../api/readScene';
import { marketWarnings } from '../formats/market/marketWarnings';
import { spellFlags } from './tableFlags';

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Name a file in it',
  ENAMETOOLONG: 'the name is too long. Name a file, or pipe the market in and give -',
  EACCES: 'permission is denied. Change its permissions',
};

/** Streams, so that a pipe or a huge file is refused at the limit and not after it. */
async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      refuseIfTooLarge((size += (chunk as Buffer).length), 'The file');
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path.slice(0, 300)}: ${FILE_ERRORS[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

/** MARKET on the command line: a file, `-` for standard input, or a link, which is never fetched. */
export async function loadScene(source: string, options: TableOptions): Promise<ReadScene> {
  if (/^([a-z][a-z+.-]+:\/\/|#)|#(m|json)=/i.test(source) && !existsSync(source)) {
    const scene = openLink(source);
    return { scene, defaults: [], notes: marketWarnings(scene.market) };
  }
  return readScene(await readBytes(source), options, spellFlags);
}
