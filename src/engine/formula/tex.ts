import { rounded } from '../numerics/text';
import type { Syntax } from './syntax';

export function texNumber(value: number, digits = 6): string {
  const short = rounded(value, digits);
  const [mantissa, exponent] = (Math.abs(value) >= 1e7 ? Number(short).toExponential() : short).split('e');
  return exponent === undefined ? mantissa : `{${mantissa} \\cdot 10^{${Number(exponent)}}}`;
}

export const texGood = (good: number): string => `x_{${good + 1}}`;

export const texCoefficient = (value: number): string => (value === 1 ? '' : `${texNumber(value)}\\,`);

/** A power, as a small fraction where a decimal would have to be rounded. */
export function texExponent(value: number): string {
  if (value === 1) return '';
  const isWhole = (multiple: number): boolean =>
    Math.abs(multiple - Math.round(multiple)) < 1e-9 && Math.abs(multiple) > 0.5;
  for (let below = 3; below <= 30 && !isWhole(value * 1000); below++) {
    if (isWhole(value * below)) return `^{${Math.round(value * below)}/${below}}`;
  }
  return `^{${texNumber(value)}}`;
}

const ungrouped = (node: Syntax): Syntax => (node.kind === 'group' ? ungrouped(node.inner) : node);

export function syntaxTex(node: Syntax): string {
  switch (node.kind) {
    case 'number':
      return node.value === Math.E ? 'e' : texNumber(node.value, 12);
    case 'good':
      return texGood(node.good);
    case 'group':
      return bracketed(syntaxTex(node.inner));
    case 'negate':
      return `-${syntaxTex(node.inner)}`;
    case 'call': {
      const inputs = node.inputs.map((input) => syntaxTex(ungrouped(input))).join(',\\ ');
      const index = node.index ? `[${node.index}]` : '';
      return node.name === 'sqrt' ? `\\sqrt${index}{${inputs}}` : `\\${node.name}${bracketed(inputs)}`;
    }
    case 'binary':
      return binaryTex(node);
  }
}

/** Stretchy brackets cannot break across lines, so they are kept for tall contents. */
function bracketed(inner: string): string {
  return inner.includes('\\frac') ? `\\left(${inner}\\right)` : `(${inner})`;
}

function binaryTex({ operator, left, right }: Extract<Syntax, { kind: 'binary' }>): string {
  if (operator === '/') return `\\frac{${syntaxTex(ungrouped(left))}}{${syntaxTex(ungrouped(right))}}`;
  const first = syntaxTex(left);
  if (operator === '^') {
    const power = ungrouped(right);
    const raised =
      power.kind === 'binary' && power.operator === '/' && power.right.kind === 'number'
        ? `${syntaxTex(power.left)}/${syntaxTex(power.right)}`
        : syntaxTex(power);
    return `${first.includes('\\cdot') && left.kind === 'number' ? bracketed(first) : first}^{${raised}}`;
  }
  const second = right.kind === 'negate' ? bracketed(syntaxTex(right)) : syntaxTex(right);
  if (operator !== '*') return `${first} ${operator} ${second}`;
  return `${first}${/^(\{?\d|\\frac)/.test(second) ? ' \\cdot ' : '\\,'}${second}`;
}
