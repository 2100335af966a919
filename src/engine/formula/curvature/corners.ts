import { seededRandom } from '../../numerics/random';
import { range } from '../../numerics/vectors';

/** Up to this many goods, every corner of the box is visited. */
export const MOST_GOODS_FOR_ALL_CORNERS = 10;

/** The corners of the box in these goods, from the empty bundle on; a seeded sample if there are too many. */
export function cornersOf(goods: readonly number[], box: Float64Array): Float64Array[] {
  const corner = (isFull: (k: number) => boolean): Float64Array => {
    const bundle = new Float64Array(box.length);
    goods.forEach((good, k) => (bundle[good] = isFull(k) ? box[good] : 0));
    return bundle;
  };
  if (goods.length <= MOST_GOODS_FOR_ALL_CORNERS) {
    return range(1 << goods.length).map((bits) => corner((k) => ((bits >> k) & 1) === 1));
  }
  const random = seededRandom(1);
  return [
    corner(() => false),
    corner(() => true),
    ...goods.map((_, only) => corner((k) => k === only)),
    ...range(200).map(() => corner(() => random() < 0.5)),
  ];
}
