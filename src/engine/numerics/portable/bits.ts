const float = new Float64Array([1]);
const words = new Int32Array(float.buffer);
const HIGH = words[0] === 0 ? 1 : 0;
const LOW = 1 - HIGH;

/** ln 2 in two parts. The first is short enough that any exponent multiplies it exactly. */
export const LN2_HEAD = 0.6931471803691238;
export const LN2_TAIL = 1.9082149292705877e-10;

export const FRACTION = 0xfffff;
export const ONE = 0x3ff00000;
export const UNSIGNED = 0x7fffffff;
export const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** The sign, the exponent and the first 20 bits of the fraction. */
export function highWord(x: number): number {
  float[0] = x;
  return words[HIGH];
}

export function withHighWord(x: number, word: number): number {
  float[0] = x;
  words[HIGH] = word;
  return float[0];
}

/** x cut to 21 bits, so that the product of two such is exact. */
export function headOf(x: number): number {
  float[0] = x;
  words[LOW] = 0;
  return float[0];
}

const POWERS_OF_TWO = Float64Array.from({ length: 2046 }, (_, k) => withHighWord(0, (k + 1) << 20));

/** x × 2^exponent, rounded at most once where x or the result is near 1. */
export function shifted(x: number, exponent: number): number {
  if (exponent > 1023) return x * 2 * POWERS_OF_TWO[exponent + 1021];
  if (exponent < -1021) return x * POWERS_OF_TWO[exponent + 2022] * POWERS_OF_TWO[22];
  return x * POWERS_OF_TWO[exponent + 1022];
}
