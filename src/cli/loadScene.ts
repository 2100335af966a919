import { createReadStream, existsSync } from 'node:fs';
import { InputError } from '../engine/market/problem';
import { decodeText, refuseIfTooLarge } from '../formats/decodeText';
import { readLink, type Scene } from '../formats/link';
import { parseMarketFile } from '../formats/marketFile';

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Name a file in it',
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
    throw new InputError(`Cannot read ${path}: ${FILE_ERRORS[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

/** MARKET on the command line: a file, `-` for standard input, or a link, which is never fetched. */
export async function loadScene(source: string, warn: (message: string) => void): Promise<Scene> {
  if (/^([a-z][a-z+.-]+:\/\/|#)|#(m|json)=/i.test(source) && !existsSync(source)) {
    const scene = readLink(source);
    if (!scene)
      throw new InputError('The link holds no market. Copy it with the Share button, and put it in quotes.');
    return scene;
  }
  const { text, warning } = decodeText(await readBytes(source));
  const market = parseMarketFile(text);
  if (warning) warn(warning);
  return { market };
}
