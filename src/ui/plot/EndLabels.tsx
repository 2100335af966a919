import type { ReactNode } from 'react';
import { formatNumber } from '../../formats/numberText';
import { useInk, type Ink } from '../theme/ink';
import { nearest, valueNear, type ChartSpec, type Panel } from './chartSpec';
import { lastInView } from './describeChart';
import type { Layout } from './Frame';
import { pixel } from './paths';
import { fitText, spread, textWidth } from './text';

const namesOf = ({ series, targets = [], band }: Panel): string[] =>
  [...series, ...targets, ...(band ? [band] : [])].flatMap(({ name }) => name ?? []);

export const labelCount = (panel: Panel): number => namesOf(panel).length;

/** The margin that the labels need. It allows for a usual value, so that it does not jitter during play. */
export function labelWidth(panel: Panel, width: number, { fontSize }: Ink): number {
  const widest = (texts: string[]): number =>
    Math.max(0, ...texts.map((text) => textWidth(text.slice(0, 60), fontSize)));
  const values = panel.series.map(({ values }) => formatNumber(values[values.length - 1]));
  const valueWidth = fontSize * Math.max(3, Math.ceil(widest(values) / fontSize));
  return (
    Math.min(widest(namesOf(panel)), Math.max(0.24 * width, 3.5 * fontSize)) + valueWidth + 1.3 * fontSize
  );
}

interface Props {
  layout: Layout;
  width: number;
  spec: ChartSpec;
  panel: Panel;
  cursor: number | null;
}

/** Each line's name and value, at its right end. The values follow the cursor. */
export function EndLabels({ layout, width, spec, panel, cursor }: Props): ReactNode {
  const { fontSize, lineWidth, muted, paper } = useInk();
  const { right, top, bottom, x, y } = layout;
  const xs = spec.x.values;
  const end = lastInView(spec);
  const { series, targets = [], band } = panel;
  if (series.length === 0) return null;

  const inside = (value: number): number =>
    Number.isNaN(y(value)) ? bottom : Math.max(top, Math.min(bottom, y(value)));
  const labels = [
    ...series.map((line) => ({
      ...line,
      level: valueNear(line, xs, end),
      text: formatNumber(valueNear(line, xs, cursor ?? end)),
    })),
    ...targets.flatMap(({ name, color, value }) =>
      name ? { name, color, level: value, text: formatNumber(value) } : [],
    ),
    ...(band
      ? [
          {
            name: band.name,
            color: muted,
            level: (band.low[nearest(xs, end)] + band.high[nearest(xs, end)]) / 2,
            text: '',
          },
        ]
      : []),
  ];
  const places = spread(
    labels.map(({ level }) => inside(level)),
    1.2 * fontSize,
    top + 0.3 * fontSize,
    bottom - 0.4 * fontSize,
  );
  const start = right + 0.8 * fontSize;
  return (
    <>
      {labels.map(({ name, color, level, text }, k) => (
        <g key={k} fill={color}>
          <path
            d={`M${right + 2},${pixel(inside(level))}L${start - 2},${pixel(places[k])}`}
            stroke={color}
            opacity={0.6}
          />
          <text x={start} y={pixel(places[k] + 0.35 * fontSize)}>
            {fitText(name, width - start - textWidth(text, fontSize) - 0.35 * fontSize, fontSize)}{' '}
            <tspan fontWeight={600}>{text}</tspan>
          </text>
        </g>
      ))}
      {cursor !== null &&
        series.map((line, k) => {
          const level = y(valueNear(line, xs, cursor));
          const isDrawn =
            level >= top && level <= bottom && (!line.xs || cursor <= line.xs[line.xs.length - 1]);
          return (
            isDrawn && (
              <circle
                key={k}
                cx={x(cursor)}
                cy={level}
                r={1.7 * lineWidth}
                fill={line.color}
                stroke={paper}
              />
            )
          );
        })}
    </>
  );
}
