import { exp, ln, pow } from '../numerics/portable';
import type { Syntax } from './syntax';

/** A formula in a normal form for reasoning: constants folded, sums and products flattened. */
export type Expression =
  | { kind: 'constant'; value: number }
  | { kind: 'good'; good: number }
  | { kind: 'sum'; constant: number; terms: Term[] }
  | { kind: 'product'; factors: Expression[] }
  | { kind: 'power'; base: Expression; exponent: number }
  | { kind: 'ln' | 'exp'; input: Expression }
  | { kind: 'min'; inputs: Expression[] };

export interface Term {
  coefficient: number;
  of: Expression;
}

export const constant = (value: number): Expression => ({ kind: 'constant', value });

export function childrenOf(node: Expression): Expression[] {
  switch (node.kind) {
    case 'sum':
      return node.terms.map((term) => term.of);
    case 'product':
      return node.factors;
    case 'power':
      return [node.base];
    case 'ln':
    case 'exp':
      return [node.input];
    case 'min':
      return node.inputs;
    default:
      return [];
  }
}

/** Memoises a function of an expression, whose nodes never change. */
export function perNode<Result>(compute: (node: Expression) => Result): (node: Expression) => Result {
  const known = new WeakMap<Expression, Result>();
  return (node) => {
    if (!known.has(node)) known.set(node, compute(node));
    return known.get(node) as Result;
  };
}

/** Equal for expressions that are the same but for the order of their parts. */
export const keyOf = perNode((node): string => {
  if (node.kind === 'constant') return String(node.value);
  if (node.kind === 'good') return `x${node.good}`;
  if (node.kind === 'sum') {
    return `(${node.constant}+${node.terms
      .map((term) => `${term.coefficient}*${keyOf(term.of)}`)
      .sort()
      .join('+')})`;
  }
  return `${node.kind === 'power' ? `^${node.exponent}` : node.kind}(${childrenOf(node).map(keyOf).sort().join()})`;
});

/** The goods that an expression mentions, in order. */
export const goodsIn = perNode((node): number[] =>
  node.kind === 'good' ? [node.good] : [...new Set(childrenOf(node).flatMap(goodsIn))].sort((a, b) => a - b),
);

export function sumOf(parts: readonly Term[], offset = 0): Expression {
  const merged = new Map<string, Term>();
  const add = (coefficient: number, of: Expression): void => {
    if (of.kind === 'constant') offset += coefficient * of.value;
    else if (of.kind === 'sum') {
      offset += coefficient * of.constant;
      for (const term of of.terms) add(coefficient * term.coefficient, term.of);
    } else
      merged.set(keyOf(of), { of, coefficient: coefficient + (merged.get(keyOf(of))?.coefficient ?? 0) });
  };
  for (const { coefficient, of } of parts) add(coefficient, of);
  const terms = [...merged.values()].filter((term) => term.coefficient !== 0);
  if (terms.length === 0 || !Number.isFinite(offset)) return constant(offset);
  if (terms.length === 1 && offset === 0 && terms[0].coefficient === 1) return terms[0].of;
  return { kind: 'sum', constant: offset, terms };
}

export const scaled = (coefficient: number, of: Expression): Expression => sumOf([{ coefficient, of }]);

/** Splits c × f into c and f. */
export function asTerm(node: Expression): Term {
  return node.kind === 'sum' && node.constant === 0 && node.terms.length === 1
    ? node.terms[0]
    : { coefficient: 1, of: node };
}

/** Splits f^k into f and k. */
export function asPower(node: Expression): { base: Expression; exponent: number } {
  return node.kind === 'power' ? node : { base: node, exponent: 1 };
}

export function productOf(parts: readonly Expression[]): Expression {
  let multiplier = 1;
  const merged = new Map<string, { base: Expression; exponent: number }>();
  const multiply = (part: Expression): void => {
    const { coefficient, of } = asTerm(part);
    multiplier *= coefficient;
    if (of.kind === 'constant') multiplier *= of.value;
    else if (of.kind === 'product') of.factors.forEach(multiply);
    else {
      const { base, exponent } = asPower(of);
      // Powers of a base that can be negative stay apart: √f √f has no value where f does.
      const key = isPlainlyNonNegative(base) ? keyOf(base) : `#${merged.size}`;
      merged.set(key, { base, exponent: exponent + (merged.get(key)?.exponent ?? 0) });
    }
  };
  parts.forEach(multiply);
  const factors = [...merged.values()]
    .filter(({ exponent }) => exponent !== 0)
    .map(({ base, exponent }) => powerOf(base, exponent));
  if (factors.length === 0) return constant(multiplier);
  return scaled(multiplier, factors.length === 1 ? factors[0] : { kind: 'product', factors });
}

export function powerOf(base: Expression, exponent: number): Expression {
  if (base.kind === 'constant') return constant(pow(base.value, exponent));
  if (exponent === 0) return constant(1);
  if (exponent === 1) return base;
  const { coefficient, of } = asTerm(base);
  // A coefficient stays inside a steep power that would carry it out of range.
  if (coefficient > 0 && coefficient !== 1 && Math.abs(exponent * ln(coefficient)) / Math.LN10 < 100)
    return scaled(pow(coefficient, exponent), powerOf(of, exponent));
  if (base.kind === 'power' && isPlainlyNonNegative(base.base))
    return powerOf(base.base, base.exponent * exponent);
  // √(f²) is |f|, whose kink the solvers can follow only as a `min`. Nested, f would double at each level.
  if (base.kind === 'power' && base.exponent % 2 === 0 && base.exponent * exponent === 1 && !hasKink(base))
    return scaled(-1, minOf([base.base, scaled(-1, base.base)]));
  if (base.kind === 'product' && base.factors.every(isPlainlyNonNegative)) {
    return productOf(base.factors.map((factor) => powerOf(factor, exponent)));
  }
  return { kind: 'power', base, exponent };
}

function apply(kind: 'ln' | 'exp', input: Expression): Expression {
  if (input.kind === 'constant') return constant(kind === 'ln' ? ln(input.value) : exp(input.value));
  return kind === 'ln' && input.kind === 'exp' ? input.input : { kind, input };
}

export function minOf(parts: readonly Expression[]): Expression {
  const flat = parts.flatMap((part) => (part.kind === 'min' ? part.inputs : part));
  const constants = flat.flatMap((part) => (part.kind === 'constant' ? part.value : []));
  const inputs: Expression[] = [
    ...new Map(flat.filter((part) => part.kind !== 'constant').map((part) => [keyOf(part), part])).values(),
  ];
  if (constants.length > 0) inputs.push(constant(Math.min(...constants)));
  return inputs.length === 1 ? inputs[0] : { kind: 'min', inputs };
}

const hasKink = perNode((node): boolean => node.kind === 'min' || childrenOf(node).some(hasKink));

/** Non-negative by its form alone, for all bundles. */
const isPlainlyNonNegative = perNode((node): boolean => {
  if (node.kind === 'constant') return node.value >= 0;
  if (node.kind === 'ln')
    return node.input.kind === 'sum' && node.input.constant >= 1 && isPlainlyNonNegative(node.input);
  if (node.kind === 'exp') return true;
  if (node.kind === 'sum' && (node.constant < 0 || node.terms.some((term) => term.coefficient < 0)))
    return false;
  return childrenOf(node).every(isPlainlyNonNegative);
});

/** Rebuilds a node, in normal form, from changed children. */
export function withChildren(node: Expression, children: Expression[]): Expression {
  switch (node.kind) {
    case 'sum':
      return sumOf(
        node.terms.map(({ coefficient }, k) => ({ coefficient, of: children[k] })),
        node.constant,
      );
    case 'product':
      return productOf(children);
    case 'power':
      return powerOf(children[0], node.exponent);
    case 'ln':
    case 'exp':
      return apply(node.kind, children[0]);
    case 'min':
      return minOf(children);
    default:
      return node;
  }
}

export function toExpression(node: Syntax): Expression {
  switch (node.kind) {
    case 'number':
      return constant(node.value);
    case 'good':
      return node;
    case 'group':
      return toExpression(node.inner);
    case 'negate':
      return scaled(-1, toExpression(node.inner));
    case 'call': {
      const inputs = node.inputs.map(toExpression);
      if (node.name === 'min') return minOf(inputs);
      return node.name === 'sqrt' ? powerOf(inputs[0], 1 / (node.index ?? 2)) : apply(node.name, inputs[0]);
    }
    case 'binary': {
      const [left, right] = [toExpression(node.left), toExpression(node.right)];
      if (node.operator === '*') return productOf([left, right]);
      if (node.operator === '/') return productOf([left, powerOf(right, -1)]);
      if (node.operator === '^') {
        return right.kind === 'constant'
          ? powerOf(left, right.value)
          : apply('exp', productOf([right, apply('ln', left)]));
      }
      return sumOf([
        { coefficient: 1, of: left },
        { coefficient: node.operator === '+' ? 1 : -1, of: right },
      ]);
    }
  }
}
