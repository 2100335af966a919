import { InputError } from '../market/problem';

export const FUNCTIONS = ['sqrt', 'ln', 'exp', 'min'] as const;
export type FunctionName = (typeof FUNCTIONS)[number];
export type Operator = '+' | '-' | '*' | '/' | '^';

/** A formula as it was typed, for typesetting. */
export type Syntax =
  | { kind: 'number'; value: number }
  | { kind: 'good'; good: number }
  | { kind: 'group'; inner: Syntax }
  | { kind: 'negate'; inner: Syntax }
  | { kind: 'binary'; operator: Operator; left: Syntax; right: Syntax }
  /** `index` is that of a root other than the square root. */
  | { kind: 'call'; name: FunctionName; inputs: Syntax[]; index?: number };

export class FormulaError extends InputError {}
