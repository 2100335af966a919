import { keyframes, styled } from '@mui/material';
import type { ReactNode } from 'react';
import type { ConsumerProblem } from '../../../engine/geometry/consumerProblem';
import { fieldAt, type Point } from '../../../engine/geometry/field';

import { rounded } from '../../../engine/numerics/text';
import { formatNumber } from '../../../formats/text/numberText';
import type { Layer } from '../../common/hooks/useLayers';
import { Clipped, dashes, type Layout } from '../../plot/Frame';
import { polyline } from '../../plot/paths';
import { Contour, Handle, Marker } from '../../plot/Plane';
import { useInk } from '../../theme/ink';
import { pastCap } from './pastCap';

interface Props {
  layout: Layout;
  layers: Record<'curves' | 'map' | 'gale' | 'utility-price' | 'climb', Layer>;
  problem: ConsumerProblem;
  wealth: number;
  box: Float64Array;
  color: string;
  pair: [number, number];
  names: string[];
  prices: number[];
  start: Point;
  /** Changes when the climb is to be drawn again from its start. */
  climbs: number;
  onPrice: (good: number, price: number) => void;
  onStart: (start: Point) => void;
}

const Climbing = styled('path')({
  strokeDasharray: 1,
  animation: `${keyframes({ from: { strokeDashoffset: 1 }, to: { strokeDashoffset: 0 } })} 2.5s ease-out`,
});

/** One consumer's budget line, three choices and climb, over two goods. */
export function ChoicePlane({
  layout,
  layers,
  problem,
  wealth,
  box,
  color,
  pair,
  names,
  prices,
  start,
  climbs,
  onPrice,
  onStart,
}: Props): ReactNode {
  const ink = useInk();
  const { map, fisher, gale, fisherGale, path } = problem;
  const corner: Point = [layout.x.domain()[1], layout.y.domain()[1]];
  const flat = (bundle: Float64Array): Point => [bundle[pair[0]], bundle[pair[1]]];
  const line = (points: number[][]): string => polyline(points, layout.x, layout.y);
  const reach = pair.map((good) => wealth / prices[good]);
  const ends: Point[] = [
    [reach[0], 0],
    [0, reach[1]],
  ];
  const trail = { d: line(path.map(flat)), stroke: ink.accent, strokeWidth: ink.lineWidth };
  return (
    <>
      <Clipped layout={layout}>
        <path d={line([[0, 0], ...ends])} fill={color} opacity={0.07} />
        {pair.map((good, axis) => {
          const cap = box[good];
          const area = pastCap(cap, axis, corner);
          return cap < corner[axis] && <path key={axis} d={line(area)} fill={ink.muted} opacity={0.2} />;
        })}
        {layers.map.isOn &&
          map?.levels.map((level, k) => (
            <Contour
              key={k}
              layout={layout}
              field={map.field}
              level={level}
              stroke={color}
              strokeWidth={ink.lineWidth / 2}
              opacity={0.35}
            />
          ))}
        {layers.curves.isOn &&
          map &&
          (layers.gale.isOn ? [fisher, gale] : [fisher]).map(({ bundle }, k) => (
            <Contour
              key={k}
              layout={layout}
              field={map.field}
              level={fieldAt(map.field, flat(bundle)) * (1 - 1e-9)}
              stroke={color}
              strokeWidth={ink.lineWidth}
            />
          ))}
        <path
          d={line(ends)}
          stroke={ink.text}
          strokeWidth={0.7 * ink.lineWidth}
          strokeDasharray={dashes(ink)}
        />
        {layers.climb.isOn && <Climbing key={climbs} pathLength={1} {...trail} />}
      </Clipped>
      <Marker layout={layout} at={flat(fisher.bundle)} mark="diamond" color={ink.text} size={1.8} />
      {layers.gale.isOn && <Marker layout={layout} at={flat(gale.bundle)} mark="ring" color={ink.text} />}
      {layers['utility-price'].isOn && (
        <Marker layout={layout} at={flat(fisherGale.bundle)} mark="dot" color={color} />
      )}
      {pair.map((good, axis) => (
        <Handle
          key={axis}
          layout={layout}
          at={[Math.min(ends[axis][0], corner[0]), Math.min(ends[axis][1], corner[1])]}
          name={`End of the budget line: ${names[axis]}`}
          percent={Math.min(100, (100 * reach[axis]) / corner[axis])}
          valueText={`price ${formatNumber(prices[good])}`}
          color={ink.text}
          onMove={(to) => onPrice(good, Number(rounded(wealth / Math.max(to[axis], 0.02 * corner[axis]), 3)))}
        />
      ))}
      {layers.climb.isOn && (
        <Handle
          layout={layout}
          at={start}
          name="Start of the climb"
          percent={(100 * start[0]) / corner[0]}
          valueText={start.map((amount, axis) => `${formatNumber(amount, 3)} ${names[axis]}`).join(', ')}
          color={ink.accent}
          onMove={onStart}
        />
      )}
    </>
  );
}
