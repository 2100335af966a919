import { exp, ln, pow } from '../../numerics/portable';
import { childrenOf, constant, minOf, perNode, withChildren, type Expression } from '../expression';

/** Bounds on an expression's values over the box. They may be wider than the truth, never narrower. */
export interface Range {
  low: number;
  high: number;
}

const ANYTHING: Range = { low: -Infinity, high: Infinity };

function spanning(values: number[]): Range {
  return values.some(Number.isNaN) ? ANYTHING : { low: Math.min(...values), high: Math.max(...values) };
}

/** An end at infinity is never reached, so times 0 it is 0. */
const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

/** Interval arithmetic for one node, from its children's ranges. */
export function combineRanges(node: Expression, box: Float64Array, parts: Range[]): Range {
  switch (node.kind) {
    case 'constant':
      return spanning([node.value]);
    case 'good':
      return { low: 0, high: box[node.good] };
    case 'sum':
      return node.terms.reduce(
        (total, { coefficient }, k) => {
          const term = spanning([coefficient * parts[k].low, coefficient * parts[k].high]);
          return spanning([total.low + term.low, total.high + term.high]);
        },
        spanning([node.constant]),
      );
    case 'product':
      return parts.reduce((a, b) =>
        spanning([a.low, a.high].flatMap((end) => [times(end, b.low), times(end, b.high)])),
      );
    case 'power': {
      const { low, high } = parts[0];
      const ends = [pow(low + 0, node.exponent), pow(high, node.exponent)];
      if (low >= 0 || high < 0) return spanning(ends);
      return node.exponent < 0 ? ANYTHING : spanning([...ends, 0]);
    }
    case 'ln':
      return spanning([ln(parts[0].low), ln(parts[0].high)]);
    case 'exp':
      return spanning([exp(parts[0].low), exp(parts[0].high)]);
    case 'min':
      return {
        low: Math.min(...parts.map((part) => part.low)),
        high: Math.min(...parts.map((part) => part.high)),
      };
  }
}

export function rangesOn(box: Float64Array): (node: Expression) => Range {
  const rangeOf = perNode((node): Range => combineRanges(node, box, childrenOf(node).map(rangeOf)));
  return rangeOf;
}

/** The same function on the box, without goods capped at 0 or parts of a `min` that are never least. */
export function restrictToBox(root: Expression, box: Float64Array): Expression {
  const rangeOf = rangesOn(box);
  const restrict = (node: Expression): Expression => {
    if (node.kind === 'good') return box[node.good] === 0 ? constant(0) : node;
    const rebuilt = withChildren(node, childrenOf(node).map(restrict));
    if (rebuilt.kind !== 'min') return rebuilt;
    const lowest = rebuilt.inputs.reduce((a, b) => (rangeOf(b).high < rangeOf(a).high ? b : a));
    return minOf(
      rebuilt.inputs.filter((input) => input === lowest || rangeOf(input).low < rangeOf(lowest).high),
    );
  };
  return restrict(root);
}
