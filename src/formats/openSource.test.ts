import { gzipSync } from 'fflate';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../engine/market/problem';
import { randomMarket } from '../engine/market/randomMarket';
import { writeMarketTable } from './export/marketTable';
import { sceneLink } from './scene/link';
import { writeMarketFile } from './market/marketFile';
import { marketProblems } from './market/marketSchema';
import { openSource } from './openSource';
import { read } from './table/fixtures/read';
import { workbookParts, zipParts } from './table/fixtures/workbook';
import { readTable } from './table/readTable';

const market = {
  ...randomMarket({ seed: 1, consumers: 4, goods: 2, types: ['linear', 'ces', 'power'] }),
  goods: ['Café €', 'Thé'],
};
const FILE = writeMarketFile(market);
const LINK = sceneLink('https://example.org/lab/', { market, round: 5 });

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};

test.each(Object.entries(ENCODINGS))('a market file and a table in %s are read', async (name, encode) => {
  const notes = name === 'Windows-1252' ? [expect.stringContaining(name)] : [];
  const encoding = name === 'Windows-1252' ? 'windows-1252' : undefined;
  expect(await openSource(encode(FILE))).toEqual({ kind: 'scene', scene: { market }, notes, encoding });
  expect(await read(encode('Café €,Thé\n1,2'))).toMatchObject({ market: { goods: market.goods }, notes });
});

test('one stray byte does not spoil the other names', async () => {
  const bytes = Buffer.concat([Buffer.from('Café,Thé,x'), Buffer.from([0xe9]), Buffer.from('\n1,2,3')]);
  const { market, notes } = await read(bytes);
  expect([market.goods, notes]).toEqual([['Café', 'Thé', 'x\ufffd'], [expect.stringMatching(/damaged/)]]);
});

test.each([` ${LINK}\n`, `Try this, today: ${LINK}.`, `${LINK.slice(0, 60)}\n${LINK.slice(60)}`])(
  'a pasted link is read',
  async (text) => {
    expect((await openSource(text)).scene).toEqual({ market, round: 5 });
  },
);

test.each(
  [
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls.*Save it as \.xlsx/],
    [zipParts({ 'content.xml': '<office:text/>' }), /OpenDocument text.*not a spreadsheet/],
    [zipParts({ 'word/document.xml': '<w/>' }), /not an \.xlsx workbook/],
    [Buffer.from('%PDF-1.7\n'), /PDF.*Copy the table/],
    [gzipSync(Buffer.from('1,2')), /Unpack it/],
    ['<html><table></table></html>', /web page/],
    ['https://example.org/market.csv', /holds no market/],
    [FILE.slice(0, 100), /not valid JSON/],
    ['[1, 2]', /not a market/],
    [' \n', /empty/],
    [new Uint8Array(20_000_001), /limit of 20 MB/],
  ].map(([input, message]) => ({ input, message })),
)('what cannot be read gets $message', async ({ input, message }) => {
  await expect(openSource(input)).rejects.toThrow(message);
});

test('a market file past a limit is refused before it is parsed, and text in it is not counted', async () => {
  const cutOff = `{"consumers":[${'{},'.repeat(20_000)}{}]`;
  await expect(openSource(cutOff)).rejects.toThrow(/20,001 consumers; the limit is 10,000/);
  await expect(openSource('['.repeat(1000))).rejects.toThrow(/50 levels/);
  const notes = `\\"${'['.repeat(1000)}`;
  expect((await openSource(JSON.stringify({ ...market, notes }))).scene.market.notes).toBe(notes);
});

describe('damaged input gives a valid market or a clear error', () => {
  const PIECES = [
    ...[
      '"',
      ',',
      ';',
      '\t',
      '\n',
      '\r',
      ' ',
      '#',
      "'",
      '.',
      '-',
      '%',
      '(',
      '€',
      '\0',
      '{',
      '}',
      '<',
      '>',
      '/',
      '',
    ],
    ...[
      'supply',
      'wealth',
      'Total',
      'name',
      'id',
      'NA',
      '1,234',
      '1e999',
      'null',
      '__proto__',
      'sep=',
      '<c>',
      '<row>',
      '9999999',
    ],
  ];
  const edits = fc.array(
    fc.record({
      at: fc.nat(5000),
      cut: fc.constantFrom(0, 0, 1, 1, 3, 20, 5000),
      put: fc.constantFrom(...PIECES),
    }),
    { minLength: 1, maxLength: 5 },
  );
  const damage = (text, changes) =>
    changes.reduce((left, { at, cut, put }) => {
      const start = at % (left.length + 1);
      return left.slice(0, start) + put + left.slice(start + cut);
    }, text);
  const options = fc.record(
    {
      consumers: fc.constantFrom('rows', 'columns'),
      header: fc.boolean(),
      names: fc.boolean(),
      decimal: fc.constantFrom('point', 'comma'),
      missing: fc.constant('zero'),
    },
    { requiredKeys: [] },
  );
  const word = fc.constantFrom(
    '',
    '',
    '1',
    '2',
    '0',
    '1.234',
    'A',
    'ces',
    'rho',
    'utility',
    'extra.json',
    ...PIECES,
  );
  const parts = workbookParts({
    One: [
      ['name', 'wealth', 'a'],
      ['A', 1, 2],
      ['supply', null, 3],
    ],
    Two: [['Notes']],
  });
  const zipped = Buffer.from(zipParts(parts)).toString('latin1');

  const INPUTS = {
    tables: edits.map((changes) => damage(writeMarketTable(market), changes)),
    'random cells': fc
      .array(fc.array(word, { maxLength: 4 }), { maxLength: 5 })
      .map((rows) => rows.join('\n')),
    'market files': edits.map((changes) => Buffer.from(damage(FILE, changes))),
    links: edits.map((changes) => damage(LINK, changes)),
    'zip archives': edits.map((changes) => Buffer.from(damage(zipped, changes), 'latin1')),
    'workbooks’ XML': fc
      .tuple(fc.constantFrom(...Object.keys(parts)), edits)
      .map(([path, changes]) => zipParts({ ...parts, [path]: damage(parts[path], changes) }, 0)),
    'random bytes': fc.uint8Array({ maxLength: 60 }),
  };

  test.each(Object.entries(INPUTS))('%s', async (_, inputs) => {
    const property = fc.asyncProperty(inputs, fc.oneof(fc.constant({}), options), async (input, given) => {
      const source = await openSource(input).catch((error) => void expect(error).toBeInstanceOf(InputError));
      if (!source) return;
      const { market, problem } = source.kind === 'table' ? readTable(source.sheets, given) : source.scene;
      if (market) expect(marketProblems(market)).toEqual([]);
      else expect(problem.message).toMatch(/^(?!.*(undefined|NaN))\S.*\.$/s);
    });
    await fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 400) });
  });
});
