import { InputError } from '../engine/market/problem';
import { quoted } from '../engine/numerics/text';
import { readLessonLink, type Lesson } from '../formats/scene/lesson';
import { readLink, type Scene } from '../formats/scene/link';
import { leaveAddress } from './saving/address';
import { flushAutosave, saveOwnMarket } from './saving/autosave';
import type { Draft } from './market/draft';
import { newId } from './market/market';
import { showScene } from './scene';
import { beginLesson, leaveLesson } from './lessons/teaching';
import { setView } from './view';

/** The app's own lessons, which are loaded when one is asked for. */
export type LessonFinder = (id: string) => Promise<Lesson | undefined>;

function replaceScene(scene: Scene, slot: string | null, draft?: Draft): void {
  flushAutosave();
  leaveLesson();
  showScene(scene, slot, draft);
}

/** Opens an example or a saved market, which can be had again from where it came. */
export function openScene(scene: Scene, draft?: Draft): void {
  leaveAddress();
  replaceScene(scene, null, draft);
}

/** Opens what was brought in from outside, and autosaves it at once: it may be too large for the address. */
export function openImport(scene: Scene): void {
  leaveAddress();
  replaceScene(scene, newId());
}

export function openLesson(lesson: Lesson, id?: string): void {
  leaveAddress();
  saveOwnMarket();
  beginLesson(lesson, 0, id);
}

/** Opens either kind of link. Says whether it held anything. Rejects with `InputError`. */
export async function openLink(link: string, findLesson: LessonFinder): Promise<boolean> {
  const taught = readLessonLink(link);
  if (!taught) {
    const scene = readLink(link);
    if (scene) replaceScene({ view: {}, ...scene }, null);
    return scene !== null;
  }
  const id = typeof taught.lesson === 'string' ? taught.lesson : undefined;
  const lesson = typeof taught.lesson === 'string' ? await findLesson(taught.lesson) : taught.lesson;
  if (!lesson)
    throw new InputError(
      `There is no lesson called ${quoted(id ?? '')}. The link may be cut off; choose one under Lessons.`,
    );
  saveOwnMarket();
  setView({ mode: taught.present ? 'present' : undefined });
  beginLesson(lesson, taught.step, id);
  return true;
}
