import type { ReactNode } from 'react';
import { totalSupply } from '../../../engine/market/economy';
import { buyerIndices, type Market } from '../../../engine/market/market';
import { sum } from '../../../engine/numerics/vectors';
import { formatCount, formatNumber } from '../../../formats/text/numberText';
import type { Focus } from '../../../worker/focus';
import { useSize } from '../../common/hooks/useSize';
import { listed, shortened } from '../../common/words';
import { Figure } from '../../plot/Figure';
import { Canvas, dashes } from '../../plot/Frame';
import { fitText, textWidth } from '../../plot/text';
import { colorOf, useInk } from '../../theme/ink';
import type { Column } from './columns';

interface Holder {
  name: string;
  color: string;
  /** Null stands for everyone who is out of focus. */
  index: number | null;
}

interface Bar {
  good: string;
  supply: number;
  amounts: number[];
}

/** Bars run to this share of supply, and a longer one is cut off. */
const LONGEST = 1.12;

function barsOf(market: Market, focus: Focus, holders: Holder[], allocation: Float64Array): Bar[] {
  const supply = totalSupply(market);
  return focus.goods.map((good) => {
    const all = market.consumers.map((_, consumer) => allocation[consumer * supply.length + good]);
    const others = sum(all.filter((_, consumer) => !focus.consumers.includes(consumer)));
    return {
      good: market.goods[good],
      supply: supply[good],
      amounts: holders.map(({ index }) => (index === null ? others : all[index])),
    };
  });
}

function BarPanel({
  title,
  bars,
  rows,
  holders,
}: {
  title: string;
  bars?: Bar[];
  rows: number;
  holders: Holder[];
}): ReactNode {
  const ink = useInk();
  const { fontSize } = ink;
  const [ref, { width }] = useSize();
  const rowHeight = 3.7 * fontSize;
  const height = 1.6 * fontSize + rows * rowHeight;
  const full = width / LONGEST;
  return (
    <div ref={ref} style={{ position: 'relative', height }}>
      <Canvas width={width} height={height} aria-hidden>
        <text y={1.1 * fontSize} fontWeight={700}>
          {title}
        </text>
        {bars?.map(({ good, supply, amounts }, row) => {
          const top = 1.6 * fontSize + row * rowHeight;
          const supplyText = `${sum(amounts) > LONGEST * supply ? `cut off: ${formatNumber(sum(amounts), 3)} in all, ` : ''}supply ${formatNumber(supply)}`;
          const ends = amounts.map((_, k) => Math.min(width, (full * sum(amounts.slice(0, k + 1))) / supply));
          return (
            <g key={row} transform={`translate(0,${top})`}>
              <text y={fontSize}>
                {fitText(good, full - textWidth(supplyText, fontSize) - fontSize, fontSize)}
              </text>
              <text x={full - 4} y={fontSize} textAnchor="end" fill={ink.muted}>
                {supplyText}
              </text>
              <rect y={1.4 * fontSize} width={full} height={1.9 * fontSize} fill={ink.grid} />
              {holders.map(({ name, color }, k) => {
                const [start, length] = [ends[k - 1] ?? 0, ends[k] - (ends[k - 1] ?? 0)];
                const amount = formatNumber(amounts[k], 3);
                const label = [
                  `${name}: ${amount}`,
                  `${shortened(name, 10)}: ${amount}`,
                  shortened(name, 10),
                ].find((text) => 1.05 * textWidth(text, fontSize) + 4 < length);
                return (
                  length > 0.2 && (
                    <g key={k}>
                      <rect
                        x={start}
                        y={1.4 * fontSize}
                        width={length}
                        height={1.9 * fontSize}
                        fill={color}
                        stroke={ink.paper}
                      />
                      <text
                        x={start + length / 2}
                        y={2.7 * fontSize}
                        textAnchor="middle"
                        fill={ink.paper}
                        fontWeight={600}
                      >
                        {label}
                      </text>
                    </g>
                  )
                );
              })}
              <path
                d={`M${full},${0.3 * fontSize}V${3.5 * fontSize}`}
                stroke={ink.text}
                strokeDasharray={dashes({ ...ink, lineWidth: 1.2 })}
              />
            </g>
          );
        })}
      </Canvas>
    </div>
  );
}

export function WhoGetsWhat({
  market,
  focus,
  columns,
}: {
  market: Market;
  focus: Focus;
  columns: Column[];
}): ReactNode {
  const ink = useInk();
  const others = buyerIndices(market).length - focus.consumers.length;
  const holders: Holder[] = [
    ...focus.consumers.map((index) => ({
      name: market.consumers[index].name,
      color: colorOf(ink, focus, 'consumers', index),
      index,
    })),
    ...(others > 0 ? [{ name: 'Others', color: ink.muted, index: null }] : []),
  ];
  const panels = columns.map(({ title, round, examined }) => ({
    title: round === undefined ? title : `${title} in round ${formatCount(round)}`,
    bars: examined && barsOf(market, focus, holders, examined.outcome.allocation),
  }));
  const rows = panels.flatMap(({ title, bars = [] }) =>
    bars.map((bar) => ({ ...bar, name: `${title}: ${bar.good}` })),
  );
  const shares = (amounts: number[]): string =>
    listed(
      amounts.flatMap((amount, k) => (amount > 0 ? `${holders[k].name} ${formatNumber(amount, 3)}` : [])),
      9,
    ) || 'nobody';
  return (
    <Figure
      title="Who gets what"
      caption={`Each bar is a good’s supply, shared out. A bar that passes the dashed line is over-demanded.${focus.goods.length < market.goods.length ? ' Choose the goods on the Charts tab.' : ''}`}
      summary={rows.map(({ name, amounts }) => `${name}: ${shares(amounts)}.`).join(' ')}
      table={() => ({
        head: ['Good', ...holders.map(({ name }) => name)],
        rows: rows.map(({ name, amounts }) => [name, ...amounts]),
      })}
      legend={holders.map(({ name, color }) => ({ name, color, mark: 'square' }))}
    >
      <div
        style={{
          display: 'grid',
          gap: '4px 16px',
          gridTemplateColumns: `repeat(auto-fit, minmax(${18 * ink.fontSize}px, 1fr))`,
        }}
      >
        {panels.map(({ title, bars }, k) => (
          <BarPanel key={k} title={title} bars={bars} rows={focus.goods.length} holders={holders} />
        ))}
      </div>
    </Figure>
  );
}
