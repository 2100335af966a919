import { strToU8, Zip, ZipPassThrough } from 'fflate';
import { describe, expect, test } from 'vitest';
import { brief, read, weightsOf } from '../fixtures/read';
import { rowsXml, workbook, workbookParts, zipParts } from '../fixtures/workbook';

const withCell = (cell) => [['name', 'Bread', 'R&D'], [], ['A', 1.234, cell]];

test('numbers are taken as they are, and text is read as in CSV', async () => {
  const reading = await read(workbook({ Data: [...withCell('2,5'), [{ raw: 't="s"><v>0</v>' }, null, 1]] }));
  expect(reading.market.goods).toEqual(['Bread', 'R&D']);
  expect(reading.market.consumers[1].name).toBe('Shared');
  expect(weightsOf(reading)).toEqual([
    [1.234, 2.5],
    [0, 1],
  ]);
});

test.each([
  ['><f>1+1</f><v>2</v>', 2],
  ['t="str"><f>IF(1,"")</f><v></v>', 0],
])('the formula %s gives its saved result', async (raw, value) => {
  expect(weightsOf(await read(workbook({ Data: withCell({ raw }) })))).toEqual([[1.234, value]]);
});

test.each([
  ['t="e"><f>1/0</f><v>#DIV/0!</v>', /“#DIV\/0!” is a spreadsheet’s error/],
  ['><f>1+1</f>', /no saved result/],
  ['><f>1+1</f><v></v>', /no saved result/],
  ['><f t="shared" si="0"/><v />', /no saved result/],
  ['s="1"><v>45293</v>', /“2024-01-02” is a date/],
  ['t="b"><v>1</v>', /“TRUE” is not a number/],
])('the cell %s is refused, and not read as a weight', async (raw, cause) => {
  const { problem } = await read(workbook({ Data: withCell({ raw }) }));
  expect(problem).toMatchObject({ row: 3, column: 3, message: expect.stringMatching(cause) });
});

test('cells with no address, or with a prefix, are read', async () => {
  const xml = rowsXml([
    [1, 2],
    [3, 4],
  ]);
  for (const rows of [xml.replace(/ r="\w+"/g, ''), xml.replace(/<(\/?)/g, '<$1x:')])
    expect(weightsOf(await read(workbook({ Data: rows })))).toEqual([
      [1, 2],
      [3, 4],
    ]);
});

test('the one visible sheet with numbers is read, and among several the user chooses', async () => {
  const one = await read(workbook({ _old: [[9]], About: [['Read me']], Data: withCell(2) }));
  expect([one.options.sheet, weightsOf(one)]).toEqual(['Data', [[1.234, 2]]]);

  const two = workbook({ First: withCell(2), Second: withCell(3) });
  const { choices } = (await read(two)).problem;
  expect(choices.map(({ options }) => options)).toEqual([{ sheet: 'First' }, { sheet: 'Second' }]);
  expect(weightsOf(await read(two, { sheet: 'second' }))).toEqual([[1.234, 3]]);
  expect((await read(two, { sheet: 'Third' })).problem.message).toMatch(/no sheet “Third”/);
});

test('hidden rows are read, with a note', async () => {
  const reading = await read(workbook({ Data: rowsXml(withCell(2)).replace('r="3"', 'r="3" hidden="1"') }));
  expect([weightsOf(reading), reading.notes[0]]).toEqual([[[1.234, 2]], expect.stringMatching(/hidden/)]);
});

test('a value in the last cell of a sheet is refused by its place, and mere formatting there is not', async () => {
  const far = (cell) => workbook({ Data: `${rowsXml(withCell(2))}<row r="1048576">${cell}</row>` });
  const { problem } = await read(far('<c r="XFD1048576"><v>1</v></c>'));
  expect(problem.message).toMatch(/Row 1048576, column XFD: .* the limit is 1,000 goods/);
  expect(weightsOf(await read(far('<c r="XFD1048576" s="1"/>')))).toEqual([[1.234, 2]]);
});

test('a small workbook that unpacks to a huge one is refused, whatever size it declares', async () => {
  const bytes = workbook({ Data: ' '.repeat(21_000_000) });
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < bytes.length - 30; at++) {
    const sizeAt = { 0x504b0304: 22, 0x504b0102: 24 }[view.getUint32(at)];
    if (sizeAt) view.setUint32(at + sizeAt, 100, true);
  }
  expect(bytes.length).toBeLessThan(200_000);
  await expect(read(bytes)).rejects.toThrow(/Unpacked, the workbook is larger than the limit of 20 MB/);
});

test('a long text that many cells share counts once for each', async () => {
  const parts = workbookParts({ Data: Array(1000).fill([{ raw: 't="s"><v>0</v>' }]) });
  parts['xl/sharedStrings.xml'] = `<sst><si><t>${'x'.repeat(30_000)}</t></si></sst>`;
  await expect(read(zipParts(parts))).rejects.toThrow(/limit of 20 MB/);
});

test('a changed digit and a cut-off end are found', async () => {
  const bytes = zipParts(workbookParts({ Data: withCell(2) }), 0);
  await expect(read(bytes.slice(0, -100))).rejects.toThrow(/cut off or damaged/);
  bytes[Buffer.from(bytes).indexOf('1.234')] = '7'.charCodeAt(0);
  await expect(read(bytes)).rejects.toThrow(/cut off or damaged/);
});

test('merged values are filled in, and merged titles and group headings are not', async () => {
  const parts = workbookParts({
    Data: [
      ['Our market'],
      ['name', 'Goods', null, 'wealth'],
      [null, 'Tea', 'Cake'],
      ['A', 3, 1, 12],
      ['B', 2, null, null],
    ],
  });
  const merges = ['A1:D1', 'A2:A3', 'B2:C2', 'D2:D3', 'D4:D5', 'B5:C5', 'Z9:XFD1048576'].map(
    (ref) => `<mergeCell ref="${ref}"/>`,
  );
  const path = 'xl/worksheets/sheet1.xml';
  parts[path] = parts[path].replace(
    '</sheetData>',
    `</sheetData><mergeCells>${merges.join('')}</mergeCells>`,
  );
  expect(brief(await read(zipParts(parts)))).toBe('Tea Cake | A$12:3,1 B$12:2,2');
});

test('times of day as headings stay apart', async () => {
  const at = (days) => ({ raw: `s="1"><v>${days}</v>` });
  const { market } = await read(
    workbook({
      Data: [
        ['name', at(0.375), at(0.4375), at(46027.5)],
        ['A', 1, 2, 3],
      ],
    }),
  );
  expect(market.goods).toEqual(['09:00', '10:30', '2026-01-05 12:00']);
});

test('a workbook inside a workbook is not read in its place', async () => {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  const parts = Object.entries(workbookParts({ Data: [[3, 1]] })).map(([path, xml]) => [path, strToU8(xml)]);
  for (const [path, bytes] of [...parts, ['xl/embeddings/other.xlsx', workbook({ Data: [[9, 9]] })]]) {
    const entry = new ZipPassThrough(path);
    zip.add(entry);
    entry.push(bytes, true);
  }
  zip.end();
  expect(weightsOf(await read(Buffer.concat(chunks)))).toEqual([[3, 1]]);
});

test('a workbook just past a limit is refused, and one at it is read', async () => {
  const rows = (count) =>
    workbook({
      Data: [['name', 'a', 'b', 'c'], ...Array.from({ length: count }, (_, k) => [`P${k}`, 1, 2, 5])],
    });
  expect(brief(await read(rows(10_001)))).toMatch(/10,001 consumers; the limit is 10,000/);
  expect((await read(rows(10_000))).market.consumers).toHaveLength(10_000);
});

describe('.ods', () => {
  const words = (text, more = '') =>
    `<table:table-cell office:value-type="string" ${more}><text:p>${text}</text:p></table:table-cell>`;
  const number = (value, more = '') =>
    `<table:table-cell office:value-type="float" office:value="${value}" ${more}><text:p>rounded</text:p></table:table-cell>`;
  const row = (cells, more = '') =>
    `<table:table-row ${more}>${cells.join('')}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>`;
  const ods = (...rows) =>
    zipParts({
      'content.xml': `<office:spreadsheet><table:table table:name="Data">${rows.join('')}</table:table></office:spreadsheet>`,
    });

  test('repeats, spans, comments and entities are read', async () => {
    const file = ods(
      row([
        words('name'),
        words('wealth'),
        words('R&amp;D'),
        words('Red<text:s/>wine').replace(
          '<text:p>',
          '<office:annotation><text:p>Note</text:p></office:annotation><text:p>',
        ),
      ]),
      row([
        words('A'),
        number(12, 'table:number-rows-spanned="2"'),
        number(1.25, 'table:number-columns-repeated="2"'),
      ]),
      row([words('B'), '<table:covered-table-cell/>', '<table:table-cell/>', number(2)]),
      row([], 'table:number-rows-repeated="1048000"'),
    );
    expect(brief(await read(file))).toBe('R&D Red wine | A$12:1.25,1.25 B$12:0,2');
  });

  test('an error is no 0, and a cell that is repeated past the limits is refused', async () => {
    const error = words('#DIV/0!', 'calcext:value-type="error"');
    expect(brief(await read(ods(row([number(1), number(2)]), row([number(1), error]))))).toMatch(
      /Row 2, column B.*spreadsheet’s error/,
    );
    expect(brief(await read(ods(row([number(1)], 'table:number-rows-repeated="999999999"'))))).toMatch(
      /limit is 10,000/,
    );
  });
});
