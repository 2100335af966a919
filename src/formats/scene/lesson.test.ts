import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../engine/market/problem';
import frozen from '../fixtures/version1.json';
import { lessonFragment, marketOfStep, readLessonLink, toLesson } from './lesson';
import { readStored } from './stored';

const { lesson } = frozen;
const withStep = (change) => ({ ...lesson, steps: [{ ...lesson.steps[0], ...change }] });

test('a step without a market has the one before', () => {
  expect(marketOfStep(lesson, 1)).toBe(lesson.steps[0].market);
});

test('a link names one of the app’s lessons, and other links are left alone', () => {
  const link = { lesson: 'one-round', step: 2, present: false };
  expect(readLessonLink(`https://example.org/${lessonFragment(link)}.`)).toEqual(link);
  expect(readLessonLink(frozen.link)).toBeNull();
});

test.each([
  [{ ...lesson, lesson: 2 }, /too old/],
  [{ ...lesson, steps: [] }, /from 1 to 100 steps/],
  [withStep({ market: undefined }), /first step .* no market/],
  [withStep({ market: { ...lesson.steps[0].market, goods: [] } }), /Step 1 .* no goods/],
  [withStep({ question: { prompt: '', choices: ['a', 'b'], answer: 2 } }), /Step 1 .* place of a choice/],
  [withStep({ script: 'alert(1)' }), /Unknown key “script”/],
])('a bad lesson is refused with its cause (%#)', (data, cause) => {
  expect(() => toLesson(data)).toThrow(cause);
});

test('every cut of a lesson’s link is refused', () => {
  const link = lessonFragment({ lesson, step: 0, present: false });
  for (let length = '#lesson=1x'.length; length < link.length; length++)
    expect(() => readLessonLink(link.slice(0, length))).toThrow(InputError);
});

test.each([
  ['lesson', JSON.stringify(lesson), toLesson],
  ['stored market', frozen.storage['fisher-gale:saved:a1'], (data) => readStored(JSON.stringify(data))],
])('a %s with any one part replaced is read or refused clearly', (_, text, read) => {
  const partsOf = (data) =>
    Object.entries(data).flatMap(([key, value]) => [
      [data, key],
      ...(value && typeof value === 'object' ? partsOf(value) : []),
    ]);
  const property = fc.property(fc.nat(), fc.jsonValue({ maxDepth: 2 }), (place, value) => {
    const data = JSON.parse(text);
    const parts = partsOf(data);
    const [owner, key] = parts[place % parts.length];
    owner[key] = value;
    try {
      read(data);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 600 });
});
