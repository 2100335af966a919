import { describe, expect, test } from 'vitest';
import { brief, read } from '../fixtures/read';
import { withOptions } from '../reading';

const PLAIN = 'Tea Cake | A:3,1 B:1,2';
const RICH = 'Tea×5 Cake×4 | A$12:3,1 B$8:1,2';
const NUMBERED = 'Tea Cake | Consumer 1:3,1 Consumer 2:1,2';
const QUALTRICS = [
  'StartDate,Status,IPAddress,Progress,Duration (in seconds),Finished,ResponseId,LocationLatitude,DistributionChannel,Q1,Q2_1,Q2_2,Q3',
  'Start Date,Response Type,IP Address,Progress,Duration (in seconds),Finished,Response ID,Location Latitude,Distribution Channel,What is your name?,Rate each - Tea,Rate each - Cake,Anything else?',
  '2026-01-05 09:00:00,0,192.0.2.1,100,64,1,R_1a,52.1,anonymous,A,3,1,no',
  '2026-01-05 09:01:00,0,192.0.2.2,100,31,1,R_2b,48.9,anonymous,B,1,2,it was a bit long',
].join('\n');
const TWICE =
  'Timestamp,Email Address,Name,Tea,Cake\n1/5/2026 9:00:00,a@example.org,A,9,9\n1/5/2026 9:01:00,b@example.org,B,1,2\n1/5/2026 9:02:00,a@example.org,A,3,1';

test.each([
  ['Qualtrics with two header rows', QUALTRICS, PLAIN],
  [
    'the same with an unfinished answer',
    `${QUALTRICS}\n2026-01-05 09:02:00,0,192.0.2.3,10,3,0,R_3c,1.5,anonymous,C,,,`,
    PLAIN,
  ],
  [
    'a Google grid with a score',
    'Timestamp,Email Address,Score,Your name,How much? [Tea],How much? [Cake],Comments\n1/5/2026 9:00:00,a@example.org,0 / 2,A,3,1,\n1/5/2026 9:01:00,b@example.org,1 / 2,B,1,2,10',
    PLAIN,
  ],
  [
    'a grid about a budget',
    'Timestamp,Name,Budget [Tea],Budget [Cake]\n1/5/2026 9:00:00,A,3,1\n1/5/2026 9:01:00,B,1,2',
    PLAIN,
  ],
  [
    'a form with only mail addresses',
    'Timestamp,Username,Tea,Cake\n1/5/2026 9:00:00,a@example.org,3,1\n1/5/2026 9:01:00,b@example.org,1,2',
    NUMBERED,
  ],
  [
    'a form in German',
    'Zeitstempel;Wie heißt du?;Tea;Cake\n05.01.2026 09:00:00;A;3;1\n05.01.2026 09:01:00;B;1;2',
    PLAIN,
  ],
  [
    'an anonymous Microsoft quiz',
    'ID,Start time,Completion time,Email,Name,Total points,Quiz feedback,Tea,Points - Tea,Feedback - Tea,Cake,Points - Cake,Feedback - Cake\n1,1/5/26 9:00:00,1/5/26 9:01:00,anonymous,,2,,3,1,,1,1,\n2,1/5/26 9:00:00,1/5/26 9:01:00,anonymous,,0,,1,0,,2,0,',
    'Tea Cake | 1:3,1 2:1,2',
  ],
  [
    'a Moodle quiz',
    'Last name,First name,ID number,Email address,State,Started on,Completed,Time taken,Grade/10.00,Tea,Cake\nX,A,417,a@example.org,Finished,5 January 2026 9:00 AM,5 January 2026 9:02 AM,2 mins 3 secs,7.00,3,1\nY,B,93,b@example.org,Finished,5 January 2026 9:00 AM,5 January 2026 9:02 AM,58 secs,4.00,1,2',
    'Tea Cake | A X:3,1 B Y:1,2',
  ],
  [
    'a Moodle questionnaire',
    'Response,Submitted on:,Institution,Department,Course,Group,ID,Full name,Username,Q01_Rate->Tea,Q01_Rate->Cake\n31,05/01/2026 09:00:00,,,Micro,,17,A,aa1,3,1\n35,05/01/2026 09:01:00,,,Micro,,4,B,bb2,1,2',
    PLAIN,
  ],
  ['a student number after the goods', 'name,Tea,Cake,Matrikelnummer\nA,3,1,4711023\nB,1,2,4712980', PLAIN],
  ['an id and a name', 'id,student,Tea,Cake\n7,A,3,1\n9,B,1,2', PLAIN],
  ['a country beside the name', 'name,Country,Tea,Cake\nA,Peru,3,1\nB,Chad,1,2', PLAIN],
  ['a person who answered twice', TWICE, 'Tea Cake | B:1,2 A:3,1'],
  [
    'the same, newest first',
    'Timestamp,Name,Tea,Cake\n3/5/2026 9:00:00,A,3,1\n3/4/2026 1:00:00 PM,B,1,2\n3/4/2026 9:00:00,A,9,9',
    PLAIN,
  ],
  ['a preview of the survey', `${QUALTRICS}\n2026-01-05 09:02:00,1,,100,3,1,R_3c,1.5,preview,C,7,7,`, PLAIN],
  ['numbered buyers across the top', ',Buyer 1,Buyer 2\nTea,3,1', 'Tea | Buyer 1:3 Buyer 2:1'],
  [
    'a long table with one name for two ids',
    'student_id,student,course,bid\n1,A,Tea,3\n2,A,Cake,1\n3,B,Tea,2',
    'Tea Cake | A (1):3,0 A (2):0,1 B:2,0',
  ],
  ['two people of one name', TWICE.replace(/a@(?=example.org,A,3)/, 'c@'), 'Tea Cake | A:9,9 B:1,2 A:3,1'],
  ...[
    ['Monthly income (€)', 'Capacity'],
    ['money', 'seats'],
    ['Einkommen', 'Angebot'],
    ['Revenu', 'Quantité'],
    ['Доход', 'Предложение'],
    ['予算', '供給'],
    ['预算', '库存'],
    ['소득', '공급'],
  ].flatMap(([wealth, supply]) => [
    [`${wealth} and ${supply}`, `x,${wealth},Tea,Cake\nA,12,3,1\nB,8,1,2\n${supply},,5,4`, RICH],
    ['the same, turned', `,A,B,${supply}\nTea,3,1,5\nCake,1,2,4\n${wealth},12,8,`, RICH],
  ]),
  ['courses with capacities', 'course,capacity,A,B\nTea,5,3,1\nCake,4,1,2', 'Tea×5 Cake×4 | A:3,1 B:1,2'],
  [
    'goods with telling names and a supply',
    'name,wealth,utility,Money,Age,Student number\nStock,2,linear,1,2,3\nsupply,,,4,5,6',
    'Money×4 Age×5 Student number×6 | Stock$2:1,2,3',
  ],
  ['stocks and bonds', 'name,Stock,Bond,Time\nA,3,1,1\nB,1,2,5', 'Stock Bond Time | A:3,1,1 B:1,2,5'],
  [
    'round weights of another size',
    'name,Gold,Tea\nA,200000,1\nB,150000,2',
    'Gold Tea | A:200000,1 B:150000,2',
  ],
  ['times as goods', 'name,9:00,10:30\nA,3,1\nB,1,2', '9:00 10:30 | A:3,1 B:1,2'],
  ['a long table in any order', 'points,course,student\n3,Tea,A\n2,Cake,B\n1,Tea,B\n1,Cake,A', PLAIN],
  ['one with a pair missing', 'who,what,value\nA,Tea,3\nB,Cake,2', 'Tea Cake | A:3,0 B:0,2'],
  [
    'one with names typed unevenly',
    'buyer,good,value\nAda,Tea,3\nADA,Cake,1\nBo,tea,2',
    'Tea Cake | Ada:3,1 Bo:2,0',
  ],
  ['one with no header', 'A,Tea,3\nA,Cake,1\nB,Tea,1\nB,Cake,2', PLAIN],
  ['one with unknown headings', 'ki,mit,mennyi\nA,Tea,3\nA,Cake,1\nB,Tea,1\nB,Cake,2', PLAIN],
  [
    'one of ids',
    'user_id,item_id,rating,timestamp\n20,7,2,881250949\n10,7,1,881250950\n10,5,3,881250951\n20,5,1,881250952',
    '5 7 | 10:3,1 20:1,2',
  ],
  [
    'one with ids and names',
    'student_id,student,course_id,course,bid\n1,A,7,Tea,3\n1,A,9,Cake,1\n2,B,7,Tea,1\n2,B,9,Cake,2',
    PLAIN,
  ],
  [
    'one with budgets and capacities',
    ',buyer,budget,good,capacity,utility\n0,A,12,Tea,5,3\n1,A,12,Cake,4,1\n2,B,8,Tea,5,1\n3,B,,Cake,4,2',
    RICH,
  ],
  [
    'one melted from a whole table',
    'name,variable,value\nA,wealth,12\nB,wealth,8\nA,Tea,3\nB,Tea,1\nsupply,Tea,5\nA,Cake,1\nB,Cake,2\nsupply,Cake,4',
    RICH,
  ],
])('%s', async (_, text, market) => expect(brief(await read(text))).toBe(market));

test('the reading says what is a good, what is left out, and who answered twice', async () => {
  const { summary, notes } = await read(TWICE);
  expect(summary).toBe('Goods: “Tea”, “Cake”. Left out: column A (“Timestamp”), column B (“Email Address”).');
  expect(notes.join()).toMatch(/“A” \(rows 2, 4; 4 is kept\) answered more than once. Only the last/);
  expect(brief(await read(TWICE, { repeats: 'first' }))).toBe('Tea Cake | A:9,9 B:1,2');
  expect(brief(await read(TWICE, { repeats: 'all' }))).toBe('Tea Cake | A:9,9 B:1,2 A:3,1');
});

describe('weak evidence is a question, and each answer gives its market', () => {
  test.each([
    [
      'name,Kenn,Tea,Cake\nA,48291,3,1\nB,77123,1,2',
      PLAIN,
      'Kenn Tea Cake | A:48291,3,1 B:77123,1,2',
      'Tea Cake | A$48291:3,1 B$77123:1,2',
    ],
    ['name,wealth,Age,Tea\nA,2,19,3\nB,2,21,1', 'Tea | A$2:3 B$2:1', 'Age Tea | A$2:19,3 B$2:21,1'],
    ['name,Course budget,Tea\nA,12,3\nB,8,1', 'Tea | A$12:3 B$8:1', 'Course budget Tea | A:12,3 B:8,1'],
    [
      'name,Purse,Tea,Cake\nA,$12,3,1\nB,$8,1,2',
      'Tea Cake | A$12:3,1 B$8:1,2',
      'Purse Tea Cake | A:12,3,1 B:8,1,2',
    ],
    ['item,A,B\nTea,3,1\nCake,1,2', 'A B | Tea:3,1 Cake:1,2', PLAIN],
    ['student,course,rank\nA,Tea,1\nA,Cake,2', 'Tea Cake | A:1,2'],
    ['name,Rank [Tea],Rank [Cake]\nA,1,2', 'Rank [Tea] Rank [Cake] | A:1,2'],
    ['name,B,Tea,Cake\nA,12,3,1', 'Tea Cake | A$12:3,1', 'B Tea Cake | A:12,3,1'],
    ['name,Purse,Tea\nA,12,3\nseats,,5', 'Tea×5 | A$12:3', 'Tea×5 | A:3'],
    ['name,Tea\nA,3\nPrice,2', 'Tea | A:3', 'Tea×2 | A:3', 'Tea | A:3 Price:2'],
    [
      '1,1,3\n1,2,1\n2,1,1\n2,2,2',
      '1 2 | 1:3,1 2:1,2',
      'Good 1 Good 2 Good 3 | Consumer 1:1,1,3 Consumer 2:1,2,1 Consumer 3:2,1,1 Consumer 4:2,2,2',
    ],
    ['buyer,good,value\nA,Tea,3\nA,Cake,1\nA,Tea,4', 'Tea Cake | A:4,1', 'Tea Cake | A:3,1'],
    ['buyer,good,value,bid\nA,Tea,3,5\nA,Cake,1,6', 'Tea Cake | A:3,1', 'Tea Cake | A:5,6'],
    ['1 200\n950', expect.stringMatching(/stops after 1 of 2/), 'Good 1 | Consumer 1:1200 Consumer 2:950'],
  ])('%j', async (text, ...markets) => {
    const { market, problem } = await read(text);
    expect(market).toBeNull();
    expect(
      await Promise.all(problem.choices.map(async ({ options }) => brief(await read(text, options)))),
    ).toEqual(markets);
  });
});

test('rating words get no number until the user gives one', async () => {
  const text = 'Timestamp,Name,Tea,Cake\n1/5/2026 9:00:00,A,Love it,Neutral\n1/5/2026 9:01:00,B,neutral,Like';
  const { market, problem, ratingWords } = await read(text);
  expect([market, ratingWords]).toEqual([null, ['Love it', 'Neutral', 'Like']]);
  expect(brief(await read(text, problem.choices[0].options))).toBe('Tea Cake | A:4,2 B:2,3');
  const some = { ratings: { 'love it': 3, Neutral: 1 } };
  expect(brief(await read(text, some))).toMatch(/^Row 3, column D: “Like” is not a number/);
  expect(brief(await read(text, withOptions(some, { ratings: { Like: 2 } })))).toBe(PLAIN);
  expect(
    brief(await read('name,Tea,Cake\nA,yum,meh\nB,meh,fine', { ratings: { yum: 3, meh: 1, fine: 2 } })),
  ).toBe(PLAIN);
});

test.each([
  ['who,Money,Tea\nA,2,3', { roles: { Money: 'good' } }, 'Money Tea | A:2,3'],
  [
    'k,x,Tea,Cake\n1,12,3,1\n2,8,1,2\n3,,5,4',
    { roles: { A: 'ignore', x: 'wealth', 4: 'supply' } },
    'Tea×5 Cake×4 | Consumer 1$12:3,1 Consumer 2$8:1,2',
  ],
  ['name,Tea,Cake\nA,3,1\nTest,9,9\nB,1,2', { roles: { test: 'ignore' } }, PLAIN],
  ['name,nick,Tea\nAda,A,3', { roles: { B: 'name' } }, 'Tea | A:3'],
  ['name,wealth,w,Tea\nA,1,12,3', { roles: { C: 'wealth' } }, 'Tea | A$12:3'],
  ['x,y,z\nname,Tea,Cake\nA,3,1\nB,1,2', { roles: { 2: 'header' } }, PLAIN],
  [',A,B\nTea,3,1\nw,12,8', { roles: { 3: 'wealth' } }, 'Tea | A$12:3 B$8:1'],
  ['x,y,z\n7,3,1\n8,1,1', { roles: { A: 'item', B: 'value', C: 'name' } }, '7 8 | 1:3,1'],
  [
    'name,Tea\nA,3',
    { roles: { Coffee: 'ignore' } },
    expect.stringMatching(/No row or column is called “Coffee”/),
  ],
  [
    'name,Tea\nA,3',
    { roles: { B: 'supply' }, consumers: 'rows' },
    expect.stringMatching(/a column cannot be “supply”/),
  ],
  ['name,Tea\nA,3', { layout: 'long' }, expect.stringMatching(/needs a column of consumers, one of goods/)],
])('%j with %j', async (text, options, market) => expect(brief(await read(text, options))).toEqual(market));

test('a fault in a long table is named by its place in the file', async () => {
  const { problem } = await read('buyer,good,value\nA,Tea,3\nA,Cake,1\nB,Cake,2\nB,Tea,-1');
  expect(problem).toMatchObject({ row: 5, column: 3 });
});

test('a long table may have more rows than a market has consumers', async () => {
  const rows = Array.from({ length: 12_000 }, (_, k) => `P${Math.floor(k / 3)},G${k % 3},${k + 1}`);
  const { market } = await read(`buyer,good,value\n${rows.join('\n')}`);
  expect([market.consumers.length, market.consumers[3999].utility.weights]).toEqual([
    4000,
    [11_998, 11_999, 12_000],
  ]);
});
