import { evaluate } from '../evaluate';
import { childrenOf, goodsIn, perNode, type Expression } from '../expression';

const MOST_GOODS = 30;

/** The degree of a polynomial; Infinity for anything else. */
const degreeOf = perNode((node): number => {
  const degrees = childrenOf(node).map(degreeOf);
  switch (node.kind) {
    case 'constant':
      return 0;
    case 'good':
      return 1;
    case 'sum':
      return Math.max(...degrees);
    case 'product':
      return degrees.reduce((total, degree) => total + degree);
    case 'power':
      return node.exponent === 2 ? 2 * degrees[0] : Infinity;
    default:
      return Infinity;
  }
});

/** The coefficient of t² in f(t d), for a polynomial f of degree at most 2. */
function squareTerm(node: Expression, direction: number[]): number {
  if (degreeOf(node) < 2) return 0;
  if (node.kind === 'sum')
    return node.terms.reduce((total, term) => total + term.coefficient * squareTerm(term.of, direction), 0);
  const slopes = childrenOf(node).map((line) =>
    evaluate(line.kind === 'sum' ? { ...line, constant: 0 } : line, direction),
  );
  return slopes[0] * (slopes[1] ?? slopes[0]);
}

/** Whether this is a quadratic whose Hessian is negative semidefinite, by symmetric elimination. */
export function isConcaveQuadratic(node: Expression): boolean {
  const goods = goodsIn(node);
  if (degreeOf(node) !== 2 || goods.length > MOST_GOODS) return false;
  const bendAlong = (a: number, b: number, sign: number): number => {
    const direction = new Array<number>(goods[goods.length - 1] + 1).fill(0);
    direction[a] += 1;
    direction[b] += sign;
    return -squareTerm(node, direction);
  };
  const matrix = goods.map((a) => goods.map((b) => bendAlong(a, b, 1) - bendAlong(a, b, -1)));
  const noise = matrix.map((row, k) => 1e-12 * Math.abs(row[k]));
  for (let k = 0; k < goods.length; k++) {
    const pivot = matrix[k][k];
    if (!(pivot >= -noise[k])) return false;
    for (let row = k + 1; row < goods.length; row++) {
      if (pivot <= noise[k]) {
        if (Math.abs(matrix[row][k]) > Math.sqrt(noise[k] * noise[row])) return false;
      } else {
        for (let column = k + 1; column < goods.length; column++) {
          matrix[row][column] -= (matrix[row][k] * matrix[k][column]) / pivot;
        }
      }
    }
  }
  return true;
}
