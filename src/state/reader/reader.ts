import { InputError } from '../../engine/market/problem';
import { decodeText } from '../../formats/text/decodeText';
import { isLessonData, readLessonLink, toLesson, type Lesson } from '../../formats/scene/lesson';
import type { Scene } from '../../formats/scene/link';
import { parseJson } from '../../formats/market/marketFile';
import { openSource, withoutFence } from '../../formats/openSource';
import type { TableOptions, TableReading } from '../../formats/table/reading';
import { readTable } from '../../formats/table/readTable';
import type { Sheet } from '../../formats/table/sheets/sheet';

export type Arrival =
  | { kind: 'scene'; scene: Scene; notes: string[] }
  | { kind: 'lesson'; lesson: Lesson | string; notes: string[] }
  | { kind: 'table'; reading: TableReading };

/** A lesson's file or link. Anything else, readable or not, is left to `openSource`. */
function lessonIn(input: Uint8Array | string): Arrival | null {
  let text: string;
  let warning: string | undefined;
  let data: unknown;
  try {
    if (typeof input === 'string') text = input;
    else ({ text, warning } = decodeText(input));
    text = withoutFence(text.trim()).trim();
    data = text.includes('"lesson"') ? parseJson(text, 'The file') : null;
  } catch {
    return null;
  }
  const notes = warning ? [warning] : [];
  if (isLessonData(data)) return { kind: 'lesson', lesson: toLesson(data), notes };
  const link = /^\S*#lesson=/.test(text.slice(0, 2000)) ? readLessonLink(text) : null;
  return link && { kind: 'lesson', lesson: link.lesson, notes };
}

/** Reads files in a worker. A table's cells stay there, so that it can be read again with other options. */
export class Reader {
  private sheets: Sheet[] | null = null;

  async open(input: Uint8Array | string): Promise<Arrival> {
    const lesson = lessonIn(input);
    if (lesson) return lesson;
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
