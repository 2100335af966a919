import jsep from 'jsep';
import { formulaLengthProblem, LIMITS } from '../../market/limits';
import { FormulaError, type FunctionName, type Operator, type Syntax } from '../syntax';
import { endsValue, isSymbol, tidy, tokenize, withoutHeading, type Token } from './tokenize';

jsep.addBinaryOp('^', 11, true);

/** Reads a formula as people type it. Nothing in it is ever run. Throws `FormulaError`. */
export function parseFormula(typed: string, goods: readonly string[]): Syntax {
  const tooLong = formulaLengthProblem(typed);
  if (tooLong) throw new FormulaError(tooLong);
  const tokens = tokenize(typed, goods);
  if (tokens.length === 0) throw new FormulaError('The formula is empty. Type one, such as sqrt(x1).');
  return toSyntax(jsep(spellOut(bracketRoots(tokens), tidy(typed))) as jsep.CoreExpression, 0);
}

/** √x1 stands for √(x1). */
function bracketRoots(tokens: Token[]): Token[] {
  return tokens.flatMap((token, k): Token[] => {
    const [root, next] = [tokens[k - 1], tokens[k + 1]];
    if (root?.kind !== 'function' || token.kind === 'symbol' || token.kind === 'function') return [token];
    // ∛2x1 is left to be refused. √2x1 is as doubtful, but links hold it.
    if (root.index && (next?.kind === 'good' || isSymbol(next, '('))) return [token];
    const { start, end } = token;
    return [{ kind: 'symbol', symbol: '(', start, end }, token, { kind: 'symbol', symbol: ')', start, end }];
  });
}

/** Notation whose plain reading is hardly ever what was meant. Accepting it would give wrong numbers. */
function doubtAt(tokens: Token[], k: number, text: string): string | null {
  const [token, next, afterNext] = tokens.slice(k, k + 3);
  if (token.kind !== 'number') return null;
  const before = tokens[k - 1];
  if (token.value === 1 && isSymbol(before, '^') && isSymbol(next, '/')) {
    return 'Without brackets this is a power of 1, then a division. Put the fraction in brackets, as in x1^(1/2).';
  }
  const caret = isSymbol(before, '+-') ? k - 2 : k - 1;
  const base = tokens[caret - 1];
  if (
    isSymbol(tokens[caret], '^') &&
    base?.kind === 'number' &&
    base.value === Math.E &&
    next?.kind === 'good'
  ) {
    return 'Without brackets the good is not part of the power. Put the power in brackets, as in e^(-2x1).';
  }
  const isDecimal = afterNext?.kind === 'number' && /^\d+,\d/.test(text.slice(token.start, afterNext.end));
  return isDecimal && isSymbol(before, '(,') && /, |;/.test(withoutHeading(text))
    ? 'This comma could be a decimal comma. Write decimals with a point, as in 0.5, or put a space after it.'
    : null;
}

const tooDeep = (): FormulaError =>
  new FormulaError(`The formula is nested more than ${LIMITS.formulaDepth} levels deep. Simplify it.`);

/**
 * Checks the order of the tokens, in words a student can act on, and writes them out for jsep with
 * every product explicit. Plain brackets become calls to `group`, since jsep would drop them.
 */
function spellOut(tokens: Token[], text: string): string {
  const open: (FunctionName | 'group')[] = [];
  let source = '';
  tokens.forEach((token, k) => {
    const before = tokens[k - 1];
    const fail = (message: string): never => {
      throw new FormulaError(
        `${message} (near “${text.slice(Math.max(0, token.start - 8), token.end + 4).trim()}”)`,
      );
    };
    const doubt = doubtAt(tokens, k, text);
    if (doubt) fail(doubt);
    if (before?.kind === 'function' && !isSymbol(token, '(')) fail('Put what is under the root in brackets.');
    if (token.kind !== 'symbol' || token.symbol === '(') {
      if (token.kind === 'number' && endsValue(before) && !isSymbol(before, ')')) {
        fail('An operator is missing before a number. Add one, such as * or ^.');
      }
      if (endsValue(before)) source += '*';
    } else if (!endsValue(before) && !isSymbol(token, '+-')) {
      fail(`A number or a good is missing before “${token.symbol}”. Add one.`);
    }

    if (token.kind === 'number') source += ` ${token.value} `;
    else if (token.kind === 'good') source += ` x${token.good} `;
    else if (token.kind === 'symbol') {
      if (token.symbol === '(') {
        const name = before?.kind === 'function' ? before.name : 'group';
        if (open.push(name) > LIMITS.formulaDepth) throw tooDeep();
        source += before?.kind === 'function' && before.index ? `root${before.index}` : name;
      } else if (token.symbol === ')' && !open.pop())
        fail('A bracket closes that was never opened. Remove it, or add “(”.');
      else if (token.symbol === ',' && open.at(-1) !== 'min') {
        fail('A comma belongs only between the parts of min(…). Write decimals with a point, as in 0.5.');
      }
      source += ` ${token.symbol} `.trimStart();
    }
  });
  if (!endsValue(tokens.at(-1)))
    throw new FormulaError('The formula stops short. End it with a number or a good.');
  if (open.length > 0) throw new FormulaError('A bracket is still open. Add “)”.');
  return source;
}

function toSyntax(node: jsep.CoreExpression, depth: number): Syntax {
  if (depth > LIMITS.formulaDepth) throw tooDeep();
  const convert = (child: jsep.Expression, deeper: number): Syntax =>
    toSyntax(child as jsep.CoreExpression, depth + deeper);
  switch (node.type) {
    case 'Literal':
      return { kind: 'number', value: Number(node.value) };
    case 'Identifier':
      return { kind: 'good', good: Number(node.name.slice(1)) };
    case 'UnaryExpression': {
      const inner = convert(node.argument, 1);
      return node.operator === '-' ? { kind: 'negate', inner } : inner;
    }
    case 'BinaryExpression': {
      const left = convert(node.left, 0);
      if (node.operator === '^') return raise(left, convert(node.right, 1));
      return { kind: 'binary', operator: node.operator as Operator, left, right: convert(node.right, 0) };
    }
    case 'CallExpression': {
      const { name } = node.callee as jsep.Identifier;
      const inputs = node.arguments.map((input) => convert(input, 1));
      if (name.startsWith('root'))
        return { kind: 'call', name: 'sqrt', inputs, index: Number(name.slice(4)) };
      return name === 'group'
        ? { kind: 'group', inner: inputs[0] }
        : { kind: 'call', name: name as FunctionName, inputs };
    }
    default:
      throw new FormulaError('The formula cannot be read. Use numbers, goods, + - * / ^ and brackets.');
  }
}

/** jsep binds a minus sign tighter than a power; in mathematics −x^2 is −(x^2). */
function raise(base: Syntax, exponent: Syntax): Syntax {
  if (base.kind === 'negate') return { kind: 'negate', inner: raise(base.inner, exponent) };
  return { kind: 'binary', operator: '^', left: base, right: exponent };
}
