import { curvatureOn } from '../formula/curvature/concavity';
import { raise } from '../formula/evaluate';
import { childrenOf, goodsIn, keyOf, type Expression } from '../formula/expression';
import { exp, ln, pow } from '../numerics/portable';

const Op = { good: 0, sum: 1, product: 2, power: 3, ln: 4, exp: 5, min: 6, kink: 7 } as const;

/** One operation of a formula. Its inputs come before it on the tape. */
export class Cell {
  value = 0;
  /** ∂/∂input, for each input */
  readonly partials: Float64Array;
  /** f″ / f′ for a function of one input; the ratio stays finite where f″ would overflow. */
  relativeBend = 0;
  /** ∂ Lagrangian / ∂ value */
  adjoint = 0;
  /** By variable; only the places in `support` are used. */
  readonly gradient: Float64Array;
  readonly support: Int32Array;

  /** `constant` is a sum's offset, a power's exponent or a kink's floor. */
  constructor(
    readonly op: number,
    readonly inputs: Cell[],
    readonly constant: number,
    readonly variable: number,
    size: number,
  ) {
    this.partials = new Float64Array(inputs.length);
    this.gradient = new Float64Array(size);
    this.support = Int32Array.from(
      variable >= 0 ? [variable] : new Set(inputs.flatMap((input) => [...input.support])),
    ).sort();
    if (variable >= 0) this.gradient[variable] = 1;
  }
}

/** Chooses a kink's value, once its inputs are known. */
export interface KinkPlacer {
  placeKink(kink: Cell, variables: Float64Array): void;
}

/**
 * A formula laid out for derivatives. Each `min` becomes a kink: a variable of its own, measured
 * from its floor and held below every input, which leaves a smooth function of goods and kinks.
 */
export class Tape {
  readonly cells: Cell[] = [];
  readonly kinks: Cell[] = [];
  readonly goods: Int32Array;
  readonly root: Cell;

  constructor(expression: Expression, box: Float64Array) {
    this.goods = Int32Array.from(goodsIn(expression));
    const floors = kinkFloors(expression, box);
    const size = this.goods.length + floors.size;
    const known = new Map<string, Cell>();
    const add = (op: number, inputs: Cell[], constant = 0, variable = -1): Cell => {
      const cell = new Cell(op, inputs, constant, variable, size);
      this.cells.push(cell);
      if (op === Op.kink) this.kinks.push(cell);
      return cell;
    };
    const create = (node: Expression, inputs: Cell[]): Cell => {
      switch (node.kind) {
        case 'constant':
          return add(Op.sum, [], node.value);
        case 'good':
          return add(Op.good, [], 0, this.goods.indexOf(node.good));
        case 'sum': {
          const cell = add(Op.sum, inputs, node.constant);
          cell.partials.set(node.terms.map((term) => term.coefficient));
          return cell;
        }
        case 'product':
          return inputs.reduce((left, right) => add(Op.product, [left, right]));
        case 'power':
          return add(Op.power, inputs, node.exponent);
        case 'min': {
          const floor = floors.get(keyOf(node));
          return floor === undefined
            ? add(Op.min, inputs)
            : add(Op.kink, inputs, floor, this.goods.length + this.kinks.length);
        }
        default:
          return add(Op[node.kind], inputs);
      }
    };
    const lay = (node: Expression): Cell => {
      const cell = known.get(keyOf(node)) ?? create(node, childrenOf(node).map(lay));
      known.set(keyOf(node), cell);
      return cell;
    };
    this.root = lay(expression);
  }

  /** Computes every value and partial derivative. `placer` may change the kinks' variables on the way. */
  evaluate(variables: Float64Array, placer: KinkPlacer | null): number {
    const { cells } = this;
    for (let c = 0; c < cells.length; c++) {
      const cell = cells[c];
      const { inputs, partials } = cell;
      switch (cell.op) {
        case Op.good:
          cell.value = variables[cell.variable];
          break;
        case Op.kink:
          placer?.placeKink(cell, variables);
          cell.value = cell.constant + variables[cell.variable];
          break;
        case Op.sum: {
          let total = cell.constant;
          for (let k = 0; k < inputs.length; k++) total += partials[k] * inputs[k].value;
          cell.value = total;
          break;
        }
        case Op.product:
          cell.value = (partials[1] = inputs[0].value) * (partials[0] = inputs[1].value);
          break;
        case Op.power: {
          const base = inputs[0].value || pow(Number.MIN_VALUE, 0.25);
          cell.value = raise(base, cell.constant);
          partials[0] = (cell.constant * cell.value) / base;
          cell.relativeBend = (cell.constant - 1) / base;
          break;
        }
        case Op.ln:
          cell.value = ln(inputs[0].value);
          cell.relativeBend = -(partials[0] = 1 / inputs[0].value);
          break;
        case Op.exp:
          cell.value = partials[0] = exp(inputs[0].value);
          cell.relativeBend = 1;
          break;
        case Op.min: {
          let least = 0;
          for (let k = 1; k < inputs.length; k++) if (inputs[k].value < inputs[least].value) least = k;
          partials.fill(0)[least] = 1;
          cell.value = inputs[least].value;
        }
      }
    }
    return this.root.value;
  }

  /** Computes every cell's gradient, after `evaluate`, and clears the adjoints. */
  differentiate(): void {
    const { cells } = this;
    for (let c = 0; c < cells.length; c++) {
      const cell = cells[c];
      cell.adjoint = 0;
      if (cell.variable >= 0) continue;
      const { inputs, partials, gradient, support } = cell;
      for (let s = 0; s < support.length; s++) gradient[support[s]] = 0;
      for (let k = 0; k < inputs.length; k++) addGradient(inputs[k], partials[k], gradient);
    }
  }

  /**
   * Passes the adjoints down, and subtracts the Hessian of Σ adjoint × cell from the lower triangle
   * of `matrix`. Each nonlinear cell adds a product of its inputs' gradients.
   */
  subtractHessian(matrix: Float64Array, size: number): void {
    const { cells } = this;
    for (let c = cells.length - 1; c >= 0; c--) {
      const { op, inputs, partials, adjoint, relativeBend, variable } = cells[c];
      if (variable >= 0) continue;
      for (let k = 0; k < inputs.length; k++) inputs[k].adjoint += adjoint * partials[k];
      if (op === Op.product) {
        addOuter(matrix, size, inputs[0], -adjoint, inputs[1], 1);
        addOuter(matrix, size, inputs[1], -adjoint, inputs[0], 1);
      } else if (relativeBend !== 0) {
        addOuter(matrix, size, inputs[0], -adjoint * partials[0], inputs[0], relativeBend);
      }
    }
  }
}

export function addGradient({ support, gradient }: Cell, factor: number, vector: Float64Array): void {
  for (let s = 0; s < support.length; s++) vector[support[s]] += factor * gradient[support[s]];
}

/** Adds (a ∇left)(b ∇right)ᵀ to a lower triangle. */
export function addOuter(
  matrix: Float64Array,
  size: number,
  left: Cell,
  a: number,
  right: Cell,
  b: number,
): void {
  const columns = right.support;
  for (let s = 0; s < left.support.length; s++) {
    const row = left.support[s];
    const factor = a * left.gradient[row];
    for (let t = 0; t < columns.length && columns[t] <= row; t++) {
      matrix[row * size + columns[t]] += factor * (b * right.gradient[columns[t]]);
    }
  }
}

/**
 * The least value of each `min` that can be a kink. One with no floor, or one that is only ever
 * subtracted, would sink below its inputs, and is differentiated along its least input instead.
 */
function kinkFloors(expression: Expression, box: Float64Array): Map<string, number> {
  const floors = new Map<string, number>();
  const visit = (node: Expression, sign: number): void => {
    if (node.kind === 'min' && sign > 0 && !floors.has(keyOf(node))) {
      const { low } = curvatureOn(node, box);
      if (Number.isFinite(low)) floors.set(keyOf(node), low);
    }
    childrenOf(node).forEach((child, k) => {
      const slope =
        node.kind === 'sum' ? node.terms[k].coefficient : node.kind === 'power' ? node.exponent : 1;
      visit(child, sign * Math.sign(slope));
      // An even power of something negative falls as that thing rises.
      if (node.kind === 'power' && slope % 2 === 0 && curvatureOn(child, box).low < 0)
        visit(child, -sign * Math.sign(slope));
    });
  };
  visit(expression, 1);
  return floors;
}
