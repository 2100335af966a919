import { highWord, LN2_HEAD, LN2_TAIL, shifted, UNSIGNED, withHighWord } from './bits';

const OVERFLOW = 709.782712893384;
const UNDERFLOW = -745.1332191019411;

/** The k of x = k ln 2 + r with |r| ≤ ½ ln 2. */
function doublingsIn(x: number): number {
  const size = highWord(x) & UNSIGNED;
  if (size <= 0x3fd62e42) return 0;
  if (size < 0x3ff0a2b2) return x < 0 ? -1 : 1;
  return (Math.LOG2E * x + (x < 0 ? -0.5 : 0.5)) | 0;
}

/** The c for which e^r = 1 + r + r c / (2 − c). */
export function curvature(r: number): number {
  const t = r * r;
  return (
    r -
    t *
      (0.16666666666666602 +
        t *
          (-0.0027777777777015593 +
            t * (6.613756321437934e-5 + t * (-1.6533902205465252e-6 + t * 4.1381367970572385e-8))))
  );
}

export function exp(x: number): number {
  if (!(x <= OVERFLOW)) return x + Infinity;
  if (x < UNDERFLOW) return 0;
  if (x === 1) return Math.E;
  if (Math.abs(x) < 3.725290298461914e-9) return 1 + x;
  const k = doublingsIn(x);
  const head = x - k * LN2_HEAD;
  const tail = k * LN2_TAIL;
  const r = head - tail;
  const c = curvature(r);
  return shifted(1 - (tail - (r * c) / (2 - c) - head), k);
}

/** e^x − 1, with every digit also near 0. */
export function expm1(x: number): number {
  if (!(x <= OVERFLOW)) return x + Infinity;
  if (x < 0 && (highWord(x) & UNSIGNED) >= 0x4043687a) return -1;
  if (Math.abs(x) < 5.551115123125783e-17) return x;
  const k = doublingsIn(x);
  const head = x - k * LN2_HEAD;
  const tail = k * LN2_TAIL;
  const r = head - tail;
  const half = 0.5 * r;
  const q = r * half;
  const series =
    1 +
    q *
      (-0.03333333333333313 +
        q *
          (0.0015873015872548146 +
            q * (-7.93650757867488e-5 + q * (4.008217827329362e-6 + q * -2.0109921818362437e-7))));
  const t = 3 - series * half;
  const bend = q * ((series - t) / (6 - r * t));
  if (k === 0) return r - (r * bend - q);
  const lost = head - r - tail;
  // e^r − 1 is r − rest. Each range of k takes off the 1 where that loses least.
  const rest = r * (bend - lost) - lost - q;
  if (k === -1) return 0.5 * (r - rest) - 0.5;
  if (k === 1) return r < -0.25 ? -2 * (rest - (r + 0.5)) : 1 + 2 * (r - rest);
  if (k < 0 || k > 56) return shifted(1 - (rest - r), k) - 1;
  const unit = withHighWord(0, (1023 - k) << 20);
  return shifted(k < 20 ? 1 - unit - (rest - r) : r - (rest + unit) + 1, k);
}
