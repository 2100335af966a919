import { FormulaError, type Syntax } from '../syntax';
import { parseFormula } from './parse';
import { respellGoods } from './renumber';
import { tidy, tokenize } from './tokenize';

/** A part of a formula as text, with the goods that are left in it. `null` is a part that went with the good. */
type Part = { text: string; goods: number[] } | null;

/** The terms of a sum or the factors of a product, each with the sign before it. */
function chainOf(node: Syntax, signs: string): [sign: string, node: Syntax][] {
  return node.kind === 'binary' && signs.includes(node.operator)
    ? [...chainOf(node.left, signs), [node.operator, node.right]]
    : [[signs[0], node]];
}

/** `keepsProducts` drops only the good's factor from a product, in place of the whole product. */
function prune(root: Syntax, removed: number, spell: (good: number) => string, keepsProducts: boolean): Part {
  const around = (before: string, part: Part, after = ''): Part =>
    part && { ...part, text: before + part.text + after };
  const bracketed = (part: Part): Part =>
    part && /^[\p{L}\d.]+$/u.test(part.text) ? part : around('(', part, ')');

  /** What is left of a list of parts. Numbers alone are not worth keeping once its goods are gone. */
  function kept(
    items: [string, Syntax][],
  ): { parts: [string, string][]; goods: number[]; lost: boolean } | null {
    const left = items.flatMap(([sign, node]) => {
      const part = visit(node);
      return part ? { sign, ...part } : [];
    });
    const goods = left.flatMap((part) => part.goods);
    const lost = left.length < items.length;
    return lost && goods.length === 0
      ? null
      : { parts: left.map(({ sign, text }) => [sign, text]), goods, lost };
  }

  function product(node: Syntax): Part {
    const items = chainOf(node, '*/');
    const left = kept(items);
    if (!left || (left.lost && !keepsProducts)) return null;
    const text = left.parts.map((part) => part.join('')).join('');
    return { text: text[0] === '/' ? `1${text}` : text.slice(1), goods: left.goods };
  }

  function visit(node: Syntax): Part {
    switch (node.kind) {
      case 'number':
        return { text: node.value === Math.E ? 'e' : String(node.value), goods: [] };
      case 'good':
        return node.good === removed ? null : { text: spell(node.good), goods: [node.good] };
      case 'negate':
        return around('-', visit(node.inner));
      case 'group':
        return bracketed(visit(node.inner));
      case 'call': {
        const left = kept(node.inputs.map((input) => ['', input]));
        if (!left) return null;
        const inner = { text: left.parts.map(([, text]) => text).join(', '), goods: left.goods };
        if (node.index) return around('', bracketed(inner), `^(1/${node.index})`);
        if (node.name !== 'min' || left.parts.length > 1) return around(`${node.name}(`, inner, ')');
        return bracketed(inner);
      }
      case 'binary': {
        if (node.operator === '*' || node.operator === '/') return product(node);
        if (node.operator === '^') {
          // A root with an index is written as a power itself.
          const base = 'index' in node.left ? bracketed(visit(node.left)) : visit(node.left);
          const power = visit(node.right);
          return (
            base && power && { text: `${base.text}^${power.text}`, goods: [...base.goods, ...power.goods] }
          );
        }
        const left = kept(chainOf(node, '+-'));
        const text = left?.parts.flat().join(' ') ?? '';
        return left && { text: text.replace(/^\+ /, '').replace(/^- /, '-'), goods: left.goods };
      }
    }
  }
  return visit(root);
}

export function usesGood(typed: string, goods: readonly string[], good: number): boolean {
  return respellGoods(typed, goods, (mentioned) => (mentioned === good ? '?' : null)) !== typed;
}

/**
 * A formula for the market without one good, and with the later goods renumbered. The good's terms go, as if its amount
 * were 0. Where that would take another good along, as in sqrt(x1*x2), only its factors go. Empty if no good is left.
 */
export function withoutGood(typed: string, goods: readonly string[], removed: number): string {
  const symbol = (good: number): string => `x${good > removed ? good : good + 1}`;
  const respelt = (): string =>
    respellGoods(typed, goods, (good, byName) =>
      good === removed ? '?' : good > removed && !byName ? symbol(good) : null,
    );
  if (!usesGood(typed, goods, removed)) return respelt();
  try {
    const root = parseFormula(typed, goods);
    const text = tidy(typed);
    const spellings = new Map<number, string>();
    for (const token of tokenize(typed, goods)) {
      if (token.kind === 'good' && token.good !== removed)
        spellings.set(token.good, token.byName ? text.slice(token.start, token.end) : symbol(token.good));
    }
    const spell = (good: number): string => spellings.get(good) ?? symbol(good);
    const asZero = prune(root, removed, spell, false);
    const losesNone = new Set(asZero?.goods).size === spellings.size;
    return (losesNone ? asZero : prune(root, removed, spell, true))?.text ?? '';
  } catch (error) {
    // A half-typed formula has no terms yet, so the gap is marked for its author.
    if (error instanceof FormulaError) return respelt();
    throw error;
  }
}
