import { expect, test } from 'vitest';
import { openSource } from '../openSource';
import { decodeText } from './decodeText';
import samples from './fixtures/codePages.json';

// The bytes are iconv's.
test.for(samples)('a few names in $encoding are enough: $text', async ({ text, hex }) => {
  expect((await decodeText(Buffer.from(hex, 'hex'))).text).toBe(text);
});

test('a market file’s encoding is guessed too, and can be overruled', async () => {
  const file = Buffer.from(
    '{"version":1,"goods":["\xd7\xe0\xe9"],"producers":[{"name":"P","supply":[1]}],"consumers":[{"name":"A","wealth":1,"utility":{"type":"linear","weights":[1]}}]}',
    'latin1',
  );
  const goodsIn = async (encoding) => (await openSource(file, { encoding })).scene.market.goods;
  expect([await goodsIn(), await goodsIn('cp1252')]).toEqual([['Чай'], ['×àé']]);
  await expect(goodsIn('klingon')).rejects.toThrow(/not an encoding/);
});
