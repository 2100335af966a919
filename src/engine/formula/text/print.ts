import { rounded } from '../../numerics/text';
import { asPower, type Expression } from '../expression';

const number = (value: number): string => rounded(value, 12);

function exponentText(value: number): string {
  for (let below = 3; below <= 100 && rounded(value, 4) !== number(value); below++) {
    if (Math.abs(value * below - Math.round(value * below)) < 1e-9)
      return `(${Math.round(value * below)}/${below})`;
  }
  return value < 0 ? `(${number(value)})` : number(value);
}

const asFactor = (node: Expression): string =>
  node.kind === 'sum' ? `(${printExpression(node)})` : printExpression(node);

/** Text that parses back to the same function, as a person would write it. */
export function printExpression(node: Expression): string {
  switch (node.kind) {
    case 'constant':
      return number(node.value);
    case 'good':
      return `x${node.good + 1}`;
    case 'sum': {
      const terms = node.terms.map(({ coefficient, of }) => {
        const size = Math.abs(coefficient);
        return `${coefficient < 0 ? '-' : '+'} ${size === 1 ? '' : `${number(size)}*`}${printExpression(of)}`;
      });
      if (node.constant > 0) terms.unshift(number(node.constant));
      if (node.constant < 0) terms.push(`- ${number(-node.constant)}`);
      return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-');
    }
    case 'product': {
      const powers = node.factors.map(asPower);
      if (powers.every(({ exponent }) => exponent === 0.5))
        return `sqrt(${powers.map(({ base }) => asFactor(base)).join('*')})`;
      return node.factors.map(asFactor).join(' * ');
    }
    case 'power': {
      const base = printExpression(node.base);
      if (node.exponent === 0.5) return `sqrt(${base})`;
      return `${['sum', 'product', 'power'].includes(node.base.kind) ? `(${base})` : base}^${exponentText(node.exponent)}`;
    }
    case 'ln':
    case 'exp':
      return `${node.kind}(${printExpression(node.input)})`;
    case 'min':
      return `min(${node.inputs.map(printExpression).join(', ')})`;
  }
}
