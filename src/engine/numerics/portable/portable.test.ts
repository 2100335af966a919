import { createHash } from 'node:crypto';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import * as portable from '.';
import { operands } from './fixtures/inputs';

// The digests are of Math's own results in Node 20.20 on x64. Stored runs rest on them: never record them anew.
test.for([
  ['exp', '8ee98db1c686ae32'],
  ['expm1', '9ead25f1e010dc08'],
  ['ln', '0eb7213c5c67221b'],
  ['ln1p', '2dc894751f3ff248'],
  ['pow', '11871f1ca9c0e359'],
])('%s gives the bits of Node 20', ([name, digest]) => {
  const results = operands(1e5).map(([x, y]) => portable[name](x, y));
  expect(createHash('sha256').update(results.join()).digest('hex').slice(0, 16)).toBe(digest);
});

test('the linter keeps the engine’s own functions out of the dynamics', async () => {
  const refused = [
    'Math.exp(x)',
    'Math.random()',
    "Math['log'](x)",
    'x ** 3',
    '(x **= 3)',
    '(({ pow }) => pow)(Math)',
  ];
  const code = [...refused, 'Math.sqrt(Math.abs(x)) * Math.LN2'].map(
    (body, k) => `export const f${k} = (x: number) => ${body};`,
  );
  const [{ messages }] = await new ESLint().lintText(code.join('\n'), {
    filePath: 'src/engine/dynamics/new.ts',
  });
  const lines = messages.filter(({ ruleId }) => ruleId === 'no-restricted-syntax').map(({ line }) => line);
  expect(lines).toEqual(refused.map((_, k) => k + 1));
});
