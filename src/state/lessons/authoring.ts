import { create } from 'zustand';
import { marketOfStep, MOST_STEPS, toLesson, type Lesson, type Step } from '../../formats/scene/lesson';
import { parseJson } from '../../formats/market/marketFile';
import { newId } from '../market/market';
import { messageOf, notify } from '../notices';
import { currentScene } from '../scene';
import { readItem, writeInBackground, writeItem } from '../saving/storage';
import { forKeeping } from '../view';

/** The lesson that the user is writing. Each of its steps holds its own market, so that steps can be moved. */
export type OwnLesson = Pick<Lesson, 'title' | 'steps'>;

const KEY = 'own-lesson';
const BLANK: OwnLesson = { title: 'My lesson', steps: [] };

export const finished = ({ title, steps }: OwnLesson): Lesson => ({
  lesson: 1,
  title: title.trim() || BLANK.title,
  steps,
});

function load(): OwnLesson {
  const text = readItem(KEY);
  try {
    return text === null ? BLANK : toLesson(parseJson(text, 'It'));
  } catch (error) {
    if (writeItem(`saved:${newId()}`, text) === null) writeItem(KEY, null);
    notify(
      'warning',
      `The lesson that you were writing could not be read. It is kept under My markets, where you can download it. ${messageOf(error)}`,
    );
    return BLANK;
  }
}

export const useOwnLesson = create<OwnLesson>(load);

// Two tabs write the one lesson in turn, and neither from a stale copy.
window.addEventListener('storage', ({ key }) => key?.endsWith(KEY) && useOwnLesson.setState(load()));

export function changeOwnLesson(change: Partial<OwnLesson>): void {
  useOwnLesson.setState(change);
  const own = useOwnLesson.getState();
  if (own.steps.length === 0) writeItem(KEY, null);
  else writeInBackground(KEY, JSON.stringify(finished(own)));
}

/** The market, round and view on screen. */
export function screenAsStep(): Omit<Step, 'text'> {
  const { market, round, view } = currentScene();
  return { market, round, view: forKeeping(view) };
}

export function appendSteps(steps: Step[]): void {
  changeOwnLesson({ steps: [...useOwnLesson.getState().steps, ...steps].slice(0, MOST_STEPS) });
}

export const stepsWithMarkets = (lesson: Lesson): Step[] =>
  lesson.steps.map((step, place) => ({ ...step, market: marketOfStep(lesson, place) }));
