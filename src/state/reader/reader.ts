import { InputError } from '../../engine/market/problem';
import { decodeText } from '../../formats/decodeText';
import { isLessonData, readLessonLink, toLesson, type Lesson } from '../../formats/lesson';
import type { Scene } from '../../formats/link';
import { parseJson } from '../../formats/marketFile';
import { openSource } from '../../formats/openSource';
import type { TableOptions, TableReading } from '../../formats/table/reading';
import { readTable } from '../../formats/table/readTable';
import type { Sheet } from '../../formats/table/sheet';

export type Arrival =
  | { kind: 'scene'; scene: Scene; notes: string[] }
  | { kind: 'lesson'; lesson: Lesson | string }
  | { kind: 'table'; reading: TableReading };

/** A lesson's file or link. Anything else, readable or not, is left to `openSource`. */
function lessonIn(input: Uint8Array | string): Lesson | string | null {
  let text: string;
  let data: unknown;
  try {
    text = (typeof input === 'string' ? input : decodeText(input).text).trim();
    data = text.includes('"lesson"') ? parseJson(text, 'The file') : null;
  } catch {
    return null;
  }
  if (isLessonData(data)) return toLesson(data);
  return /^\S*#lesson=/.test(text.slice(0, 2000)) ? (readLessonLink(text)?.lesson ?? null) : null;
}

/** Reads files in a worker. A table's cells stay there, so that it can be read again with other options. */
export class Reader {
  private sheets: Sheet[] | null = null;

  async open(input: Uint8Array | string): Promise<Arrival> {
    const lesson = lessonIn(input);
    if (lesson) return { kind: 'lesson', lesson };
    const source = await openSource(input);
    if (source.kind === 'scene') return source;
    this.sheets = source.sheets;
    return { kind: 'table', reading: this.reread({}) };
  }

  reread(options: TableOptions): TableReading {
    if (!this.sheets) throw new InputError('The table is no longer open. Choose it again.');
    return readTable(this.sheets, options);
  }
}
