import * as z from 'zod/mini';
import type { Market } from '../../engine/market/market';
import { InputError } from '../../engine/market/problem';
import { describeProblem } from '../market/describeProblem';
import { field, NAME, problemsAgainst, WHOLE } from '../market/fields';
import { newerVersionMessage } from '../market/marketSchema';
import { parseJson } from '../market/marketFile';
import { damagedLink, packText, unpackText } from './packText';
import { MARKET, ROUND, viewSchema } from './view';

const LESSON_VERSION = 1;
export const MOST_STEPS = 100;
const MOST_CHOICES = 6;

/** Asked on one step, and answered by what the next step shows. */
const questionSchema = z
  .strictObject({
    prompt: z.string(),
    choices: z
      .array(z.string())
      .check(
        z.minLength(2, 'Give at least two choices.'),
        z.maxLength(MOST_CHOICES, `Give at most ${MOST_CHOICES} choices.`),
      ),
    /** The place of the right choice, from 0. */
    answer: field(WHOLE),
  })
  .check(
    z.refine(
      ({ choices, answer }) => answer < choices.length,
      'The answer must be the place of a choice, counted from 0.',
    ),
  );

const stepSchema = z.strictObject({
  text: z.string(),
  /** The step before's, when left out. */
  market: z.optional(field<Market>(MARKET)),
  round: z.optional(field(ROUND)),
  view: z.optional(viewSchema),
  question: z.optional(questionSchema),
});

const lessonSchema = z.strictObject({
  lesson: z.literal(LESSON_VERSION),
  title: field<string>(NAME),
  steps: z.array(stepSchema),
});

export type Question = z.infer<typeof questionSchema>;
export type Step = z.infer<typeof stepSchema>;
export type Lesson = z.infer<typeof lessonSchema>;

export const isLessonData = (data: unknown): data is { lesson: unknown; steps?: unknown } =>
  typeof data === 'object' && data !== null && 'lesson' in data;

/** Throws `InputError`. */
export function toLesson(data: unknown): Lesson {
  if (!isLessonData(data))
    throw new InputError(
      'This is not a lesson. A lesson is a JSON object with “lesson”, “title” and “steps”.',
    );
  if (typeof data.lesson === 'number' && data.lesson > LESSON_VERSION)
    throw new InputError(newerVersionMessage('lesson', data.lesson));
  if (!Array.isArray(data.steps) || data.steps.length === 0 || data.steps.length > MOST_STEPS) {
    throw new InputError(`A lesson has from 1 to ${MOST_STEPS} steps. Give it a list of that many.`);
  }
  const [problem] = problemsAgainst(lessonSchema, data);
  if (problem) {
    const [list, step, ...rest] = problem.path;
    const inStep = list === 'steps' && typeof step === 'number';
    const place = inStep ? `Step ${step + 1} of the lesson cannot be used.` : 'The lesson cannot be used.';
    throw new InputError(
      `${place} ${describeProblem({ ...problem, path: (inStep ? rest : problem.path).map(String) }, null)}`,
    );
  }
  const lesson = data as Lesson;
  if (!lesson.steps[0].market)
    throw new InputError('The first step of the lesson has no market. Give it one.');
  return lesson;
}

export function marketOfStep({ steps }: Lesson, step: number): Market {
  return steps.findLast(({ market }, k) => k <= step && market)?.market as Market;
}

export const writeLessonFile = (lesson: Lesson): string => `${JSON.stringify(lesson, null, 2)}\n`;

/** A lesson in a link: one of the app's own by name, or anyone's in full. */
export interface LessonLink {
  lesson: Lesson | string;
  /** From 0; links count from 1. */
  step: number;
  present: boolean;
}

export function lessonFragment({ lesson, step, present }: LessonLink): string {
  const body = typeof lesson === 'string' ? lesson : `${LESSON_VERSION}x${packText(JSON.stringify(lesson))}`;
  return `#lesson=${body}${step > 0 ? `&step=${step + 1}` : ''}${present ? '&mode=present' : ''}`;
}

/** Null for a link that is not a lesson's. Throws `InputError`. */
export function readLessonLink(link: string): LessonLink | null {
  const [, fragment] = /^[^#]*#lesson=(.*)$/s.exec(link) ?? [];
  if (fragment === undefined) return null;
  const [body, ...settings] = fragment
    .replace(/\s|%20|%0[AD]/gi, '')
    .replace(/[.,;:!?)\]>]{1,3}$/, '')
    .split('&');
  if (body === '' || !settings.every((setting) => /^(step=[1-9]\d{0,2}|mode=present)$/.test(setting)))
    throw damagedLink();
  const place = {
    step: Number(settings.find((setting) => setting.startsWith('step='))?.slice('step='.length) ?? 1) - 1,
    present: settings.includes('mode=present'),
  };
  const [, version, packed] = /^(\d+)x(.*)$/.exec(body) ?? [];
  if (version === undefined) return { lesson: body, ...place };
  if (Number(version) > LESSON_VERSION) throw new InputError(newerVersionMessage('lesson', Number(version)));
  return { lesson: toLesson(parseJson(unpackText(packed), 'The link')), ...place };
}
