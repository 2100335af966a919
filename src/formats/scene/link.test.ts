import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll, markets } from '../../engine/fixtures/arbitraries';
import { exampleMarket, EXAMPLES } from '../../engine/market/examples';
import { InputError } from '../../engine/market/problem';
import { randomMarket } from '../../engine/market/randomMarket';
import { range } from '../../engine/numerics/vectors';
import { readLink, sceneFragment, sceneLink, type Scene } from './link';
import { packText, unpackText } from './packText';

const BASE = 'https://economics.example.edu/teaching/fisher-gale/';
const market = exampleMarket('bread-and-wine');
const scene: Scene = { market, round: 1240, view: { tab: 'equilibrium', zoom: [10, 1000] } };
const jsonLink = `${BASE}#json=${encodeURIComponent(JSON.stringify(market))}`;

test('any scene comes back from its link, which has only letters and digits', () => {
  const notes = fc.string({ unit: 'binary', maxLength: 40 });
  forAll(fc.tuple(markets({ settings: true }), notes, fc.nat()), 150, ([drawn, notes, round]) => {
    const sent = { ...scene, market: { ...drawn, notes }, round };
    expect(sceneFragment(sent)).toMatch(/^#m=1x[A-Za-z0-9]+$/);
    expect(readLink(sceneLink(`${BASE}#old`, sent))).toEqual(sent);
    expect(readLink(`#json=${encodeURIComponent(JSON.stringify(sent.market))}`)).toEqual({
      market: sent.market,
    });
  });
});

test('a link of many chunks keeps characters that straddle them', () => {
  const large = randomMarket({ seed: 1, consumers: 400, goods: 20, types: ['linear'] });
  for (const consumer of large.consumers) consumer.name += ' Żółć 🍞 パン';
  expect(readLink(sceneFragment({ market: large }))).toEqual({ market: large });
});

const small = EXAMPLES.filter(({ market }) => market.consumers.length <= 4 && market.goods.length <= 3);
test.for(small)('the link to $id without notes has at most 500 characters', (example) => {
  const link = sceneLink(BASE, { ...scene, market: { ...example.market, notes: undefined } });
  expect(link.length).toBeLessThanOrEqual(500);
});

test('a link cut anywhere is refused as cut off', () => {
  for (const link of [sceneLink(BASE, scene), jsonLink]) {
    for (let end = BASE.length + 2; end < link.length; end++)
      expect(() => readLink(link.slice(0, end)), link.slice(0, end)).toThrow(/cut off/);
  }
});

test('a link with a letter changed, added or lost never opens as something else', () => {
  const fragment = sceneFragment(scene);
  // The last letter has spare bits, which carry nothing.
  for (const at of range(fragment.length - 1).slice('#m=1x'.length)) {
    const other = fragment[at] === 'Q' ? 'R' : 'Q';
    for (const middle of [other, other + fragment[at], ''])
      expect(() => readLink(fragment.slice(0, at) + middle + fragment.slice(at + 1))).toThrow(/damaged/);
  }
});

test('a link survives line breaks in mail and the end of a sentence', () => {
  const wrapped = sceneFragment(scene).replace(/.{70}/g, '$&\r\n');
  for (const link of [wrapped, encodeURI(wrapped), `${wrapped}).`]) expect(readLink(link)).toEqual(scene);
  expect(readLink(`${jsonLink}.`)).toEqual({ market });
});

test('settings after either form override what is inside', () => {
  expect(readLink(`${jsonLink}&round=50&tab=charts&consumers=2&goods=0,1.`)).toEqual({
    market,
    round: 50,
    view: { tab: 'charts', consumers: [2], goods: [0, 1] },
  });
  expect(readLink(`${sceneFragment(scene)}&zoom=5,50`)).toEqual({
    ...scene,
    view: { ...scene.view, zoom: [5, 50] },
  });
});

test('an address without a fragment holds no market', () => {
  expect([readLink(BASE), readLink(`${BASE}#`)]).toEqual([null, null]);
});

test.for<[string, string, RegExp]>([
  ['another kind of fragment', '#section-2', /not a market.*#m= or #json=/],
  ['a newer link', '#m=2xabc', /version 2.*too old/],
  ['a bad round', `${jsonLink}&round=-1`, /round: Give a whole number/],
  ['an unknown setting', `${jsonLink}&colour=red`, /Unknown key “colour”/],
  ['a bad zoom', `${jsonLink}&zoom=1,-5`, /zoom entry 2: Give a whole number/],
  ['a bad market', sceneFragment({ market: { ...market, goods: ['Bread'] } }), /Producer “Bakery”, supply/],
])('%s is refused with the cause', ([, link, message]) => expect(() => readLink(link)).toThrow(message));

test('any fragment gives a scene or a clear error', () => {
  const packed = fc.jsonValue().map((value) => `m=1x${packText(JSON.stringify(value))}`);
  const typed = fc.tuple(fc.constantFrom('', 'm=', 'm=1x', 'json='), fc.string({ minLength: 1 }));
  forAll(
    fc.oneof(
      packed,
      typed.map((parts) => `${parts.join('')}!`),
    ),
    500,
    (fragment) => {
      expect(() => readLink(`#${fragment}`)).toThrow(InputError);
    },
  );
});

test('a short link that unpacks past 20 MB is refused, naming the limit', () => {
  expect(() => unpackText(packText(' '.repeat(20_000_001)))).toThrow(/limit of 20 MB/);
});
