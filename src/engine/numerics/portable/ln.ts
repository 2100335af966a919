import { FRACTION, highWord, LN2_HEAD, LN2_TAIL, shifted, SMALLEST_NORMAL, UNSIGNED } from './bits';

/** ln((1 + s) / (1 − s)) = 2s + s (C1 s² + C2 s⁴ + …) */
const C1 = 0.6666666666666735;
const C2 = 0.3999999999940942;
const C3 = 0.2857142874366239;
const C4 = 0.22222198432149784;
const C5 = 0.1818357216161805;
const C6 = 0.15313837699209373;
const C7 = 0.14798198605116586;

export function ln(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x < 0 ? NaN : x;
  const lift = x < SMALLEST_NORMAL ? 54 : 0;
  const normal = lift === 0 ? x : shifted(x, lift);
  // x = 2^k (1 + f), with 1 + f between √½ and √2.
  const high = highWord(normal);
  const fraction = high & FRACTION;
  const carry = (fraction + 0x95f64) & 0x100000;
  const k = (high >> 20) - 1023 - lift + (carry >> 20);
  const f = shifted(normal, -k - lift) - 1;
  const head = k * LN2_HEAD;
  const tail = k * LN2_TAIL;
  if (((fraction + 2) & FRACTION) < 3) return head - (f * f * (0.5 - (1 / 3) * f) - tail - f);

  const s = f / (2 + f);
  const z = s * s;
  const w = z * z;
  const series = z * (C1 + w * (C3 + w * (C5 + w * C7))) + w * (C2 + w * (C4 + w * C6));
  if (fraction < 0x6147a || fraction > 0x6b851) return head - (s * (f - series) - tail - f);
  const q = 0.5 * f * f;
  return head - (q - (s * (q + series) + tail) - f);
}

/** ln(1 + x), with every digit also near 0. */
export function ln1p(x: number): number {
  if (!(x > -1 && x < Infinity)) return ln(1 + x);
  const size = highWord(x) & UNSIGNED;
  if (size < 0x3e200000) return size < 0x3c900000 ? x : x - x * x * 0.5;
  if (x > 0 ? size < 0x3fda827a : size <= 0x3fd2bec4) return fromSeries(0, x, 0);

  const sum = size < 0x43400000 ? 1 + x : x;
  const high = highWord(sum);
  const fraction = high & FRACTION;
  const isUpper = fraction >= 0x6a09e;
  const k = (high >> 20) - (isUpper ? 1022 : 1023);
  const f = shifted(sum, -k) - 1;
  const lost = size >= 0x43400000 ? 0 : (sum >= 2 ? 1 - (sum - x) : x - (sum - 1)) / sum;
  const tail = k === 0 ? 0 : k * LN2_TAIL + lost;
  const isNearPowerOfTwo = fraction === 0 || fraction > 0xffffc;
  return isNearPowerOfTwo
    ? k * LN2_HEAD - (0.5 * f * f * (1 - (2 / 3) * f) - tail - f)
    : fromSeries(k, f, tail);
}

/** k ln 2 + ln(1 + f). The terms are summed in another order than in `ln`, and the last bit depends on it. */
function fromSeries(k: number, f: number, tail: number): number {
  const q = 0.5 * f * f;
  const s = f / (2 + f);
  const z = s * s;
  const series = z * (C1 + z * (C2 + z * (C3 + z * (C4 + z * (C5 + z * (C6 + z * C7))))));
  return k * LN2_HEAD - (q - (s * (q + series) + tail) - f);
}
