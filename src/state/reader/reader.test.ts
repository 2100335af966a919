import { expect, test } from 'vitest';
import { BLANK_MARKET } from '../../engine/market/examples';
import { Reader } from './reader';

const lesson = { lesson: 1, title: 'Café', steps: [{ text: 'Look.', market: BLANK_MARKET }] };
const text = JSON.stringify(lesson);

test('a lesson opens from a code fence', async () => {
  expect(await new Reader().open(`\`\`\`json\n${text}\n\`\`\`\n`)).toEqual({
    kind: 'lesson',
    lesson,
    notes: [],
  });
});

test('a lesson that is not in UTF-8 opens with a warning', async () => {
  expect(await new Reader().open(Buffer.from(text, 'latin1'))).toEqual({
    kind: 'lesson',
    lesson,
    encoding: 'windows-1252',
    notes: [expect.stringContaining('Windows-1252')],
  });
});
