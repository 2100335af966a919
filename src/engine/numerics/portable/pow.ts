import { FRACTION, headOf, highWord, ONE, shifted, SMALLEST_NORMAL, UNSIGNED, withHighWord } from './bits';
import { curvature } from './exp';

/** log₂ of the base, as a short head and a tail that together hold about 70 bits. */
const log2 = new Float64Array(2);

export const square = (x: number): number => x * x;

export function pow(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  if (exponent === 1) return base;
  if (exponent === 2) return base * base;
  if (exponent === -1) return 1 / base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  // The language fixes the result wherever an operand is 0, infinite or NaN.
  // eslint-disable-next-line no-restricted-syntax
  if (base === 0 || !Number.isFinite(base) || !Number.isFinite(exponent)) return base ** exponent;
  if (base < 0)
    return Number.isInteger(exponent) ? (exponent % 2 === 0 ? 1 : -1) * pow(-base, exponent) : NaN;

  if ((highWord(exponent) & UNSIGNED) <= 0x41e00000) splitLog2(base);
  else if (Math.abs(highWord(base) - ONE + 0.5) < 1) splitLog2NearOne(base - 1);
  else return base > 1 === exponent > 0 ? Infinity : 0;
  const short = headOf(exponent);
  return twoTo(short * log2[0], (exponent - short) * log2[0] + exponent * log2[1]);
}

function splitLog2NearOne(t: number): void {
  const head = 1.4426950216293335 * t;
  const tail = t * 1.9259629911266175e-8 - t * t * (0.5 - t * (1 / 3 - t * 0.25)) * Math.LOG2E;
  log2[0] = headOf(head + tail);
  log2[1] = tail - (log2[0] - head);
}

function splitLog2(x: number): void {
  const lift = x < SMALLEST_NORMAL ? 53 : 0;
  const normal = lift === 0 ? x : shifted(x, lift);
  // x = 2^n m, and m is measured from the nearer of 1 and 1.5.
  const high = highWord(normal);
  const fraction = high & FRACTION;
  const carry = fraction >= 0xbb67a ? 1 : 0;
  const upper = fraction > 0x3988e && carry === 0 ? 1 : 0;
  const n = (high >> 20) - 1023 - lift + carry;
  const word = (fraction | ONE) - (carry << 20);
  const m = shifted(normal, -n - lift);
  const centre = 1 + 0.5 * upper;

  // s = (m − centre) / (m + centre)
  const inverse = 1 / (m + centre);
  const s = (m - centre) * inverse;
  const sHead = headOf(s);
  const sumHead = withHighWord(0, ((word >> 1) | 0x20000000) + 0x80000 + (upper << 18));
  const sTail = inverse * (m - centre - sHead * sumHead - sHead * (m - (sumHead - centre)));

  // ln(m / centre) = ⅔ s (3 + s² + rest)
  const z = s * s;
  const rest =
    z *
      z *
      (0.5999999999999946 +
        z *
          (0.4285714285785502 +
            z *
              (0.33333332981837743 +
                z * (0.272728123808534 + z * (0.23066074577556175 + z * 0.20697501780033842))))) +
    sTail * (sHead + s);
  const factorHead = headOf(3 + sHead * sHead + rest);
  const large = sHead * factorHead;
  const small = sTail * factorHead + (rest - (factorHead - 3 - sHead * sHead)) * s;
  const productHead = headOf(large + small);

  // Times 2 / (3 ln 2), plus log₂ of the centre and n.
  const head = 0.9617967009544373 * productHead;
  const tail =
    -7.028461650952758e-9 * productHead +
    (small - (productHead - large)) * 0.9617966939259756 +
    upper * 1.350039202129749e-8;
  const centreHead = upper * 0.5849624872207642;
  log2[0] = headOf(head + tail + centreHead + n);
  log2[1] = tail - (log2[0] - n - centreHead - head);
}

/** 2^(head + tail) */
function twoTo(head: number, tail: number): number {
  const power = head + tail;
  if (power > 1024 || (power === 1024 && tail + 8.008566259537294e-17 > power - head)) return Infinity;
  if (power < -1075 || (power === -1075 && tail <= power - head)) return 0;
  const n = (highWord(power) & UNSIGNED) > 0x3fe00000 ? (power + (power < 0 ? -0.5 : 0.5)) | 0 : 0;
  const short = headOf(tail + (head - n));
  const large = short * 0.6931471824645996;
  const small = (tail - (short - (head - n))) * Math.LN2 + short * -1.904654299957768e-9;
  const r = large + small;
  const lost = small - (r - large);
  const c = curvature(r);
  // fdlibm takes the last bracket off the quotient. Node 20 takes it off the divisor, and stored runs rest on that.
  return shifted(1 - ((r * c) / (c - 2 - (lost + r * lost)) - r), n);
}
