import { STEEP } from './evaluate';
import { asPower, childrenOf, keyOf, type Expression } from './expression';

/** Each rewriting repeats its parts, so a deep nest is rewritten only up to this size. */
const LONGEST_KEY = 5000;

const power = (base: Expression, exponent: number): Expression => ({ kind: 'power', base, exponent });

/**
 * The same function, with each steep CES (Σ a f^ρ)^k written as (Σ a (h f)^ρ)^k h^(−ρk) for h = Σ 1/f.
 * The least h f is near 1 whatever the units, so values and derivatives stay in range.
 * The result is not in normal form, which would cancel h again.
 */
export function steadied(node: Expression): Expression {
  const children = childrenOf(node).map(steadied);
  switch (node.kind) {
    case 'sum':
      return { ...node, terms: node.terms.map(({ coefficient }, k) => ({ coefficient, of: children[k] })) };
    case 'product':
      return { ...node, factors: children };
    case 'power':
      return steadiedCes(children[0], node.exponent) ?? power(children[0], node.exponent);
    case 'ln':
    case 'exp':
      return { ...node, input: children[0] };
    case 'min':
      return { ...node, inputs: children };
    default:
      return node;
  }
}

function steadiedCes(inner: Expression, outerExponent: number): Expression | null {
  if (inner.kind !== 'sum' || inner.constant < 0 || keyOf(inner).length > LONGEST_KEY) return null;
  const parts = inner.terms.map(({ coefficient, of }) => ({ ...asPower(of), coefficient }));
  const rho = parts[0].exponent;
  if (rho > STEEP || !parts.every(({ exponent, coefficient }) => exponent === rho && coefficient > 0))
    return null;
  if (inner.constant > 0)
    parts.push({ base: { kind: 'constant', value: 1 }, exponent: rho, coefficient: inner.constant });
  const h: Expression = {
    kind: 'sum',
    constant: 0,
    terms: parts.map(({ base }) => ({ coefficient: 1, of: power(base, -1) })),
  };
  const terms = parts.map(({ base, coefficient }) => ({
    coefficient,
    of: power({ kind: 'product', factors: [h, base] }, rho),
  }));
  return {
    kind: 'product',
    factors: [power({ kind: 'sum', constant: 0, terms }, outerExponent), power(h, -rho * outerExponent)],
  };
}
