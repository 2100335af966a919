import { range as steps, scaleLinear, scaleLog, scaleSymlog, ticks, type ScaleContinuousNumeric } from 'd3';
import { formatNumber } from '../../formats/text/numberText';

/** `symlog` is logarithmic but for a straight stretch around 0, so it can show round 0 and negative gaps. */
export type ScaleKind = 'linear' | 'log' | 'symlog';
export type Scale = ScaleContinuousNumeric<number, number>;
export type Extent = [number, number];

export interface Tick {
  at: number;
  text: string;
}

export interface Axis {
  kind: ScaleKind;
  domain: Extent;
  /** Half the width of a symlog scale's straight stretch. */
  constant?: number;
  /** Whether only whole numbers make sense. */
  whole?: boolean;
  /** On a linear axis, the level above which it is squeezed, so that an overshoot fits without flattening the rest. */
  knee?: number;
}

/** The share of a squeezed axis that lies below its knee. */
const BELOW_KNEE = 0.72;
const SQUEEZED_PIECES = 12;

function squeezedScale([low, high]: Extent, knee: number, [start, end]: Extent): Scale {
  const shares = steps(SQUEEZED_PIECES + 1).map((piece) => piece / SQUEEZED_PIECES);
  return scaleLinear(
    [low, ...shares.map((share) => knee * (high / knee) ** share)],
    [start, ...shares.map((share) => start + (end - start) * (BELOW_KNEE + (1 - BELOW_KNEE) * share))],
  );
}

export function scaleOf({ kind, domain, constant = 1, knee }: Axis, pixels: Extent): Scale {
  if (knee) return squeezedScale(domain, knee, pixels);
  if (kind === 'symlog') return scaleSymlog(domain, pixels).constant(constant);
  return kind === 'log' ? scaleLog(domain, pixels) : scaleLinear(domain, pixels);
}

const tenTo = (exponent: number): number => Number(`1e${exponent}`);

function powersOfTen(low: number, high: number, most: number): number[] {
  const exponents = steps(Math.ceil(Math.log10(low) - 1e-9), Math.floor(Math.log10(high) + 1e-9) + 1);
  const stride = Math.ceil(exponents.length / Math.max(1, most));
  return exponents.filter((exponent) => exponent % stride === 0).map(tenTo);
}

function tickValues({ kind, domain: [low, high], constant = 1, whole }: Axis, most: number): number[] {
  const evenly = (count: number): number[] =>
    ticks(low, high, count).filter((value) => !whole || Number.isInteger(value));
  const even = evenly(most - 1).length >= 3 ? evenly(most - 1) : evenly(most + 1);
  if (kind === 'linear') return even;

  const powers =
    kind === 'log'
      ? powersOfTen(low, high, most)
      : [
          ...(low <= 0 ? [0] : []),
          ...(high > 0 ? powersOfTen(Math.max(low, constant), high, most) : []),
          ...(low < 0 ? powersOfTen(constant, -low, most).map((power) => -power) : []),
        ];
  return powers.length >= 2 ? powers : even;
}

const SUFFIXES = [
  [1e12, ''],
  [1e9, 'B'],
  [1e6, 'M'],
  [1e3, 'k'],
] as const;

function tickText(value: number, digits: number, compact: boolean): string {
  const [unit, suffix] = SUFFIXES.find(([size]) => Math.abs(value) >= size) ?? [1, ''];
  if (compact && suffix !== '') return formatNumber(value / unit, digits) + suffix;
  // Close neighbours far from 0 need more digits than `formatNumber` gives.
  const plain = formatNumber(value, digits);
  return digits > 3 && (plain.includes('10') || Math.abs(value) > 999)
    ? String(Number(value.toPrecision(digits))).replace('-', '−')
    : plain;
}

/** Round values whose labels, each `roomFor` pixels long, do not touch. */
export function ticksOf(axis: Axis, scale: Scale, roomFor: (text: string) => number): Tick[] {
  const [start, end] = scale.range();
  const most = Math.max(2, Math.min(7, Math.floor(Math.abs(end - start) / (1.1 * roomFor('100')))));
  const { knee, domain } = axis;
  const values = knee
    ? [domain[1], ...tickValues({ ...axis, domain: [domain[0], knee] }, most)]
    : tickValues(axis, most);
  const digits = Math.max(
    3,
    ...values.map(
      (value) =>
        Number(value.toPrecision(12))
          .toExponential()
          .replace(/e.*|\D/g, '').length,
    ),
  );
  const compact = digits <= 3 && values.some((value) => Math.abs(value) >= 1e4);
  const kept: Tick[] = [];
  for (const value of values) {
    const tick = { at: scale(value), text: tickText(value, digits, compact) };
    if (kept.every((other) => Math.abs(other.at - tick.at) >= (roomFor(other.text) + roomFor(tick.text)) / 2))
      kept.push(tick);
  }
  return kept;
}
