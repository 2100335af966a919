import { wrap } from 'comlink';
import { InputError, LoadError } from '../../engine/market/problem';
import { refuseIfTooLarge } from '../../formats/text/decodeText';
import type { TableOptions } from '../../formats/table/reading';
import Entry from './entry?worker';
import type { Arrival, Reader } from './reader';

/** One file or paste, read off the page's thread. Its calls reject with `InputError`. */
export class ReaderWorker {
  private readonly worker = new Entry();
  private readonly reader = wrap<Reader>(this.worker);
  private readonly crash = new Promise<never>((_, reject) =>
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(
        event instanceof ErrorEvent
          ? new InputError('The reader stopped. Try again, or use a smaller file.')
          : new LoadError(),
      );
    }),
  );

  async open(source: File | string): Promise<Arrival> {
    if (typeof source === 'string') return Promise.race([this.reader.open(source), this.crash]);
    refuseIfTooLarge(source.size, 'The file');
    const bytes = await source.arrayBuffer().catch(() => {
      throw new InputError('The file could not be read: it may be a folder, or have moved. Choose it again.');
    });
    return Promise.race([this.reader.open(new Uint8Array(bytes)), this.crash]);
  }

  reread(options: TableOptions): Promise<Arrival> {
    return Promise.race([this.reader.reread(options), this.crash]);
  }

  close(): void {
    this.worker.terminate();
  }
}
