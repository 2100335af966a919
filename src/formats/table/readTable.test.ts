import { describe, expect, test } from 'vitest';
import { read, weightsOf } from './fixtures/read';
import { readPastedBlock } from './sheets/readDelimited';

const CLEAN = 'name,wealth,utility,rho,Bread,Wine\nA,1200.5,linear,,2.5,\nB,6,ces,-1,1,3\nsupply,,,,4,2\n';
const MARKET = {
  version: 1,
  goods: ['Bread', 'Wine'],
  producers: [{ name: 'Producer', supply: [4, 2] }],
  consumers: [
    { name: 'A', wealth: 1200.5, utility: { type: 'linear', weights: [2.5, 0] } },
    { name: 'B', wealth: 6, utility: { type: 'ces', weights: [1, 3], rho: -1 } },
  ],
};
const GERMAN = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
const TURNED = 'name,A,B,supply\nwealth,1200.5,6,\nutility,linear,ces,\nrho,,-1,\nBread,2.5,1,4\nWine,,3,2\n';
const eachLine = (change) => CLEAN.trimEnd().split('\n').map(change).join('\n');

test('a clean table needs no default and no note', async () => {
  expect(await read(CLEAN)).toMatchObject({ market: MARKET, problem: null, defaults: [], notes: [] });
});

test.each(
  Object.entries({
    tabs: CLEAN.replaceAll(',', '\t'),
    'semicolons and decimal commas': GERMAN,
    'points for thousands, and euros': GERMAN.replace('1200,5', '1.200,50 €'),
    'a narrow space for thousands': GERMAN.replace('1200,5', '1\u202f200,5'),
    'Swiss thousands': CLEAN.replace('1200.5', 'CHF 1’200.50'),
    dollars: CLEAN.replace('1200.5', '"$1,200.50"'),
    'spaces around quotes': CLEAN.replace('1200.5', ' "1,200.5" '),
    'a sep line': `sep=;\r\n${GERMAN}`,
    'mixed line ends': CLEAN.replace('\n', '\r\n').replace('\nB', '\rB'),
    'letter case': CLEAN.replace(/name|wealth|utility|rho|ces|linear|supply/g, (word) => word.toUpperCase()),
    'budget, with a unit': CLEAN.replace('wealth', 'Budget ($)'),
    'any heading over the names': CLEAN.replace('name', 'Who'),
    'no-break spaces': CLEAN.replaceAll(',', '\u00a0, '),
    'tabs as padding': CLEAN.replaceAll(',', ',\t'),
    'empty rows and a margin': `\n,,,\n${eachLine((line) => `,${line},,\n`)}`,
    'a title': `Our market\n${CLEAN}`,
    'titles with commas and numbers': `Bread, wine, and so on\nYear,2024\n\n${CLEAN}`,
    'a title with commas over semicolons': `Markt, 2024, Gruppe 1\n${GERMAN}`,
    'comments and footnotes': `# made by hand, v2\n${CLEAN.replace('B,6', '# B is new\nB,6')}\nSource: our survey, page two\n`,
    'a header in a comment': `# ${CLEAN}`,
    'a repeated header': CLEAN.replace('B,6', `${CLEAN.split('\n')[0]}\nB,6`),
    'the index of pandas': eachLine((line, at) => `${at === 0 ? '' : at - 1},${line}`),
    'an id column': eachLine((line, at) => line.replace(',', `,${['Student ID', 71, 93, ''][at]},`)),
    'a column of remarks': eachLine((line, at) => `${line},${['Remarks', 'new', '', ''][at]}`),
    'a total row': `${CLEAN}Total,1206.5,,,3.5,3\n`,
    'a total column': eachLine((line, at) => `${line},${['Sum', 2.5, 4, 6][at]}`),
    'NA where nothing belongs': CLEAN.replace('linear,,', 'linear,NA,').replace(
      'supply,,,',
      'supply,NA,-,n/a',
    ),
    'a dash for 0': CLEAN.replace('2.5,', '2.5, $ - '),
    'brackets for a negative': CLEAN.replace('-1', '(1.0)'),
    'a true minus sign': CLEAN.replace('-1', '−1'),
    'a percentage': CLEAN.replace('2.5', '250%'),
    'a fraction': CLEAN.replace('2.5', '5/2'),
    'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    'a column for each consumer': TURNED,
    'the same, with a title and an empty corner': `Title\n${TURNED.replace('name', '')}`,
  }),
)('the same market comes from %s', async (_, text) => {
  const { market, problem } = await read(text);
  expect(problem).toBeNull();
  expect(market).toEqual(MARKET);
});

test('numbers alone are a market, and each default is told', async () => {
  const { market, defaults, options } = await read('1,2,3\n3,,1\n');
  expect(market.goods).toEqual(['Good 1', 'Good 2', 'Good 3']);
  expect(market.producers[0].supply).toEqual([1, 1, 1]);
  expect(market.consumers[1]).toEqual({
    name: 'Consumer 2',
    wealth: 1,
    utility: { type: 'linear', weights: [3, 0, 1] },
  });
  expect(defaults.join(' ')).toMatch(/numbered.*wealth 1.*linear.*supply 1/);
  expect(options).toMatchObject({ consumers: 'rows', header: false, names: false, decimal: 'point' });
});

test.each([
  ['A,2,1\nB,1,3\nsupply,4,2', '[[2,1],[1,3]]'],
  ['Our market\n2,1\n1,3', '[[2,1],[1,3]]'],
  ['1,5;2,5\n3,5;4,5', '[[1.5,2.5],[3.5,4.5]]'],
  ['Bread,Wine\n1,3\n2,2\n3,1', '[[1,3],[2,2],[3,1]]'],
  ['Bread,Wine\n1.234,1', '[[1.234,1]]'],
  ['Bread;Wine\n1.234;0,5', '[[1234,0.5]]'],
  ['Bread\tWine\n1,234\t0.5', '[[1234,0.5]]'],
  ['Bread\n1\n2', '[[1],[2]]'],
  ['Title\n,Bread\nA,1\nB,2', '[[1],[2]]'],
  ['id,Bread\n17,1\n4,2', '[[1],[2]]'],
  [',Bread,Wine\n0,5,1\n1,2,3', '[[5,1],[2,3]]'],
  ['name,101,102\n007,1,2', '[[1,2]]'],
  ['budget,Bread\nA,1\nB,2', '[[1],[2]]'],
  ['wealth,Bread,Wine\n10,2,1\nsupply,4,2', '[[2,1]]'],
  ['wealth,10,6\nBread,2,1\nWine,5,3', '[[2,5],[1,3]]'],
  ['[a],{b}\n1,2', '[[1,2]]'],
  ['name,a,b\n#1,1,2\n#2,3,4', '[[1,2],[3,4]]'],
])('%j has the weights %s', async (text, weights) => {
  expect(weightsOf(await read(text))).toEqual(JSON.parse(weights));
});

test.each([
  [`Our market\n${CLEAN}`, /row 1 \(“Our market”\)/],
  [`${CLEAN}Total,1206.5,,,3.5,3\n`, /Row 5 is skipped as a total/],
  ['a,b\n50%,1', /Row 2, column A: “50%” is read as 0.5/],
  ['a;b\n1.234;0,5', /“1.234” is read as 1234/],
  ['name,a\nAl,1\nAl,2', /More than one consumer is called “Al”/],
  ['name,income,a\nAl,1,2', /“income”, is read as the wealth/],
  ['name,a\nAl,1\nStock,2', /“Stock”, is read as the supply/],
  ['a,b\n1,3\n2,2\n3,1', /Column A counts up/],
  ['5,2\n3,4\n8,6', /Row 3 is the sum of the others/],
  ['name,a\nA,1\nSource: survey,2024', /Skipped .* row 3/],
  ['1,,2\n3,,4', /Empty columns are skipped, at B/],
  [TURNED, /Each column is read as a consumer/],
])('%j is read with the note %s', async (text, note) => {
  const { market, notes } = await read(text);
  expect(market).not.toBeNull();
  expect(notes.join('\n')).toMatch(note);
});

describe('an ambiguity is asked about, and each choice gives its own market', () => {
  test.each([
    ['a,b\n"1,234",1', 2, 1, '[[1234,1]]', '[[1.234,1]]'],
    ['a\tb\n1\t1.234', 2, 2, '[[1,1.234]]', '[[1,1234]]'],
    ['2023,2024\n1,2', 1, 1, '[[1,2]]', '[[2023,2024],[1,2]]'],
    [',7,8\nA,1,2', 1, 2, '[[1,2]]', '[[7,8],[1,2]]'],
    ['k,a\n1,9\n2,8\n3,9\n4,7\n5,9', 2, 1, '[[9],[8],[9],[7],[9]]', '[[1,9],[2,8],[3,9],[4,7],[5,9]]'],
    ['k,a\n482913,9\n771204,8', 2, 1, '[[9],[8]]', '[[482913,9],[771204,8]]'],
    [',A,supply\nBread,1,4\nWine,3,2', 1, 3, '[[1,4],[3,2]]', '[[1,3]]'],
    ['Bread\n1,5\n2,5', 2, 1, '[[1,5],[2,5]]'],
    ['a,b\n1,NA', 2, 2, '[[1,0]]'],
    ['a,b,c\n1,2,3\n4,5', 3, 3, '[[1,2,3],[4,5,0]]'],
  ])('%j', async (text, row, column, ...weights) => {
    const { market, problem } = await read(text);
    expect(market).toBeNull();
    expect(problem).toMatchObject({ row, column });
    const settled = await Promise.all(problem.choices.map(({ options }) => read(text, options)));
    expect(settled.map(weightsOf)).toEqual(weights.map((json) => JSON.parse(json)));
  });
});

test.each([
  [CLEAN.replace('1,3', '1,three'), 3, 6, /^Row 3, column F \(“Wine”\): “three” is not a number/],
  [`Title\n\n${CLEAN.replace('1,3', '(1),3')}`, 5, 5, /0 or more/],
  [TURNED.replace(',3,', ',x,'), 6, 3, /“Wine”.*“x”/],
  [CLEAN.replace('A,', '"A\nnew",').replace('B,6', 'B,'), 3, 2, /wealth is missing/],
  [CLEAN.replace('ces', 'cse'), 3, 3, /not a utility/],
  [CLEAN.replace('ces', 'power'), 3, 4, /has no rho/],
  [CLEAN.replace('linear', 'power'), 2, 3, /needs “exponents”/],
  [CLEAN.replace('-1', ''), 3, 4, /CES utility needs/],
  [CLEAN.replace('-1', '2'), 3, 4, /at most 1/],
  [CLEAN.replace('4,2', '4,0'), 4, 6, /supply above 0/],
  [CLEAN.replace('4,2', '4,'), 4, 6, /no supply/],
  [CLEAN.replace('supply,', 'supply,5'), 4, 2, /if this is a consumer/],
  [`${CLEAN}Supply,,,,1,1`, 5, 1, /second supply row/],
  [CLEAN.replace('2.5', '2,5').replace('5,\n', '5,1\n'), 2, 7, /no heading/],
  [CLEAN.replace('2.5', '"2,5"'), 2, 5, /one decimal mark/],
  [CLEAN.replace('2.5', '1e16'), 2, 5, /1e15/],
  [CLEAN.replace('2.5', '1e-999'), 2, 5, /1e-12/],
  [CLEAN.replace('2.5', '#N/A'), 2, 5, /spreadsheet’s error/],
  [CLEAN.replace('2.5', '02-May'), 2, 5, /date/],
  [CLEAN.replace('2.5', '2€50'), 2, 5, /not a number/],
  [CLEAN.replace('2.5', '2€500'), 2, 5, /not a number/],
  [CLEAN.replace('2.5', '1½'), 2, 5, /not a number/],
  [CLEAN.replace('2.5', ''), 2, undefined, /wants nothing/],
  [CLEAN.replace('1200.5', '$5').replace('B,6', 'B,€6'), 3, 2, /one currency/],
  [CLEAN.replace('Wine', 'budget'), 1, 6, /second column for wealth/],
  [CLEAN.slice(0, CLEAN.indexOf('B,6') + 1), 3, 2, /cut off/],
  ['name,a,b\nA,1,2\nB,3,4\nTotal,10,10', 4, 1, /Call it supply/],
  ['name,a,b,Total\nA,1,2,10\nB,3,4,10', 1, 4, /Call it wealth/],
  ['name,a,b\nA,1,2\nB,3,4\n,4,6', 4, 1, /sum of the others/],
  ['a,b,Index\n1,2,3', 1, 3, /could hold ids/],
  [',b\n2.5,1\n1,3', 2, 1, /numbers and no heading/],
  ['a,b\n1,2\n1O,3\n4,5', 3, 1, /text in a column of numbers/],
  ['A,10,linear,2,1', 1, 3, /needs a header/],
  ['1,x,3\n4,5,6', 1, 2, /text in a row/],
  ['name,a\nA,1\n\nB,\nC,2', 4, undefined, /wants nothing/],
  ['name,a,extra.json\nA,1,"{""wealth"":5}"', 2, 3, /itself gives “wealth”/],
  ['name,a,extra.json\nA,1,"{""cap"":5}"', 2, 3, /Unknown key “cap”/],
])('%j is refused at row %s, column %s', async (text, row, column, cause) => {
  const { market, problem } = await read(text);
  expect(market).toBeNull();
  expect([problem.row, problem.column]).toEqual([row, column]);
  expect(problem.message).toMatch(cause);
});

test('broken quotes are refused with their place', async () => {
  await expect(read('a,b\n1,"2\n3,4')).rejects.toThrow(/Row 2, column B: A quote opens/);
  await expect(read('a,b\n"1"0,2')).rejects.toThrow(/Row 2, column A: Text follows/);
});

test('the preview keeps the file’s own layout, and is plain data', async () => {
  const reading = await read('Title\n\n;A;B\nwealth;1,5;2\nBread;;3\nWine;1;1');
  const { rows, columns, cells } = reading.preview;
  expect(rows.map(({ label, role }) => `${label} ${role}`)).toEqual([
    '1 ignore',
    '3 name',
    '4 wealth',
    '5 good',
    '6 good',
  ]);
  expect(columns.map(({ label, role }) => `${label} ${role}`)).toEqual([
    'A header',
    'B consumer',
    'C consumer',
  ]);
  expect(cells[2]).toEqual([{ text: 'wealth' }, { text: '1,5', value: 1.5 }, { text: '2', value: 2 }]);
  expect(cells[3][1]).toEqual({ text: '', value: 0 });
  expect(structuredClone(reading)).toEqual(reading);
});

test('the preview of a long table is short, and shows the problem', async () => {
  const { preview } = await read(`a,b\n${'1,2\n'.repeat(50)}1,x\n${'1,2\n'.repeat(50)}`);
  expect(preview.rows.map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 52, 101, 102]);
  expect(preview.rowCount).toBe(102);
});

test('the options that a reading reports give the same market again', async () => {
  for (const text of [CLEAN, GERMAN, TURNED])
    expect((await read(text, (await read(text)).options)).market).toEqual(MARKET);
});

describe('limits', () => {
  const ones = (rows, columns) => `${Array(columns).fill(1).join()}\n`.repeat(rows);

  test('a table at the limit is read', async () => {
    expect((await read(ones(10_000, 2))).market.consumers).toHaveLength(10_000);
    expect((await read(ones(2, 1000))).market.goods).toHaveLength(1000);
    expect((await read(ones(2, 5000), { consumers: 'columns' })).market.consumers).toHaveLength(5000);
    expect((await read(CLEAN + ',,,,,\r\n'.repeat(1_000_000))).market).toEqual(MARKET);
  });

  test.each([
    [10_001, 2, /10,001 consumers; the limit is 10,000/],
    [2, 1001, /1,001 goods; the limit is 1,000/],
    [1001, 1000, /pairs; the limit is 1,000,000/],
  ])('%i by %i is refused', async (rows, columns, limit) => {
    expect((await read(ones(rows, columns))).problem.message).toMatch(limit);
  });

  test.each([
    [4_000_000, 2, /10,000 consumers/],
    [1, 2_000_000, /1,000 goods/],
    [3000, 3000, /1,000,000 consumer-good pairs/],
  ])('%i by %i is refused before it is split into cells', async (rows, columns, limit) => {
    await expect(read(ones(rows, columns))).rejects.toThrow(limit);
  });
});

test('a pasted block keeps its shape', () => {
  expect(readPastedBlock('1,5\t\t"a\n""b"""\r\n\r\n\t2\r\n')).toEqual([
    ['1,5', '', 'a\n"b"'],
    ['', '', ''],
    ['', '2', ''],
  ]);
  expect(readPastedBlock('1,5\n2,5')).toEqual([['1,5'], ['2,5']]);
  expect(() => readPastedBlock('\n'.repeat(100_000))).toThrow(/limit is 10,000/);
});
