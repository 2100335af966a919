import { expect, test } from 'vitest';
import { brief, read, weightsOf } from '../../fixtures/read';

const PLAIN = 'Tea Cake | A:3,1 B:1,2';

test.each([
  '[[6, 1, 3], [2, 5, 3]]',
  'import numpy as np\nV = np.array([[6., 1, 3],  # first\n              [2, 5, 3]], dtype=float)',
  'array([[6, 1, 3],\n       [2, 5, 3]])',
  '[[6. 1. 3.]\n [2. 5. 3.]]',
  'np.array([[6, 2], [1, 5], [3, 3]]).T',

  '((6, 1, 3), (2, 5, 3))',
  '{{6, 1, 3}, {2, 5, 3}}',
  'U = [6, 1, 3; 2, 5, 3];',
  'U = [6 1 3\n     2 5 3]',
  '[6 1 3\n 2 5 3]',
  "[6 2; 1 5; 3 3]'",
  'Float64[6 1 3; 2 5 3]',
  'U =\n\n     6     1     3\n     2     5     3\n',
  '2×3 Matrix{Int64}:\n 6  1  3\n 2  5  3',
  'u <- matrix(c(6, 2, 1, 5, 3, 3), nrow = 2)',
  'matrix(c(6,1,3,\n 2,5,3), ncol=3, byrow=TRUE)',
  'matrix(c(6L, 2L, 1L, 5L, 3L, 3L), 2, 3)',
  'rbind(c(6, 1, 3), c(2, 5, 3))',
  'cbind(Tea = c(6, 2), Cake = c(1, 5), Jam = c(3, 3))',
  '     [,1] [,2] [,3]\n[1,]    6    1    3\n[2,]    2    5    3',
  '6.000e+00 1.000e+00 3.000e+00\n2.000e+00 5.000e+00 3.000e+00',
  '6,0 1,0 3,0\n2,0 5,0 3,0',
  ' 6\t 1  3\n2 5\t3',
  '2 3\n6 1 3\n2 5 3',
])('%j is a matrix', async (text) => {
  const reading = await read(text);
  expect(weightsOf(reading) ?? reading.problem).toEqual([
    [6, 1, 3],
    [2, 5, 3],
  ]);
});

test.each([
  ['   Tea  Cake\nA    3     1\nB    1     2', PLAIN],
  ['Our market, week 2\n\nname Tea Cake\nA 3 1\nB 1 2\n\nSource: a survey of ours', PLAIN],
  [
    'name     Green tea  Cake\nAda Lee  3          1\nBo       1          2',
    'Green tea Cake | Ada Lee:3,1 Bo:1,2',
  ],
  ['name Tea Cake\nAda Lee 3 1\n"Bo Ek" 1 2\nCy 2 2', 'Tea Cake | Ada Lee:3,1 Bo Ek:1,2 Cy:2,2'],
  ['Tea Cake\n120 280\n450 350', 'Tea Cake | Consumer 1:120,280 Consumer 2:450,350'],
  [
    'name    wealth  Tea  Cake\nA       12      3    1\nB       8            2\nsupply          5    4',
    'Tea×5 Cake×4 | A$12:3,1 B$8:0,2',
  ],
  ['Tea Cake\nAgent 1 3 1\nAgent 2 1 2', 'Tea Cake | Agent 1:3,1 Agent 2:1,2'],
  [
    '# A tibble: 2 × 3\n  name    Tea  Cake\n  <chr> <dbl> <dbl>\n1 A         3     1\n2 B         1     2',
    PLAIN,
  ],
  ['Tea\n1 200\n950', 'Tea | Consumer 1:1200 Consumer 2:950'],
  ['name;Tea;Cake\nA;1 200;3 400\nB;1;2', 'Tea Cake | A:1200,3400 B:1,2'],
  ['name\tTea\tCake\nA\t1 200\t3 400\nB\t1\t2', 'Tea Cake | A:1200,3400 B:1,2'],
  ['name,Tea\nRoom 1 2,3\nRoom 3 4,1', 'Tea | Room 1 2:3 Room 3 4:1'],
  ['name | Tea | Cake\n:-- | --: | :-:\n**A** | 3 | 1\nB | 1 | 2', PLAIN],
  [
    '+------+-----+------+\n| name | Tea | Cake |\n+======+=====+======+\n| A | 3 | 1 |\n| B | 1 | 2 |\n+------+-----+------+',
    PLAIN,
  ],
  ['name,Tea,Cake,notes\nA,3,1,tea | no milk\nB,1,2,room 1 | 2', PLAIN],
  ['name,notes,Tea,Cake\nA,a; b; c,3,1\nB,late; 2,1,2', PLAIN],
  ['name;Tea;Cake;notes\nA;3;1;a, b | c\nB;1;2;d, e | f', PLAIN],
  ['2 2\n\n3 1\n1 2\n\n4 5\n', 'Good 1×4 Good 2×5 | Consumer 1:3,1 Consumer 2:1,2'],
  ['2 2\n3 1\n1 2', 'Good 1 Good 2 | Consumer 1:2,2 Consumer 2:3,1 Consumer 3:1,2'],
])('%j is read', async (text, market) => expect(brief(await read(text))).toBe(market));

test('a flag sets the separator', async () => {
  expect(brief(await read('1,5;2,5', { separator: 'comma' }))).toMatch(/“5;2”/);
  expect(brief(await read('1,5 2,5', { separator: 'space' }))).toBe('Good 1 Good 2 | Consumer 1:1.5,2.5');
});

test.each([
  ['array([[1, 2, ..., 9],\n ...,\n [3, 4, ..., 9]])', /numbers left out/],
  ['U =\n\n 1.0e+03 *\n\n 1.2 0.3\n 0.5 2.0', /common factor/],
  ['matrix(c(1, 2, 3), nrow = 2)', /3 numbers/],
  ['V = [[3, 1], [2, 5]]\nB = [12, 8]', /matrix alone/],
  ['  name Tea\n1 A 3\n# ℹ 28 more rows', /numbers left out/],
  ['4: 1,2,3\n2: 3,{1,2}', /rankings/],
  ['3\n1,Tea\n2,Cake\n3,Jam\n6,6,2\n4,1,2,3\n2,3,1,2', /rankings/],
])('%j is refused', (text, cause) => expect(read(text)).rejects.toThrow(cause));
