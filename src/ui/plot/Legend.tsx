import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { WRAPPING_ROW } from '../common/styles';
import { shortened } from '../common/words';
import { useInk } from '../theme/ink';

export type Mark = 'line' | 'dashed' | 'area' | 'dot' | 'ring' | 'diamond' | 'square';

export interface LegendEntry {
  name: string;
  color: string;
  mark: Mark;
}

/** A mark about `size` across, centred on the origin, as attributes of a path. Shapes differ, so colour is never the only cue. */
export function markShape(mark: Mark, color: string, size: number): Record<string, string | number> {
  const r = size / 2;
  const circle = (radius: number): string =>
    `M${-radius},0a${radius},${radius} 0 1 0 ${2 * radius},0a${radius},${radius} 0 1 0 ${-2 * radius},0`;
  const outline = { fill: 'none', stroke: color, strokeWidth: size / 5.5 };
  switch (mark) {
    case 'line':
      return { d: `M${-1.5 * r},0H${1.5 * r}`, ...outline };
    case 'dashed':
      return { d: `M${-1.5 * r},0h${r}m${r},0h${r}`, ...outline };
    case 'area':
      return { d: `M${-1.5 * r},${-r}H${1.5 * r}V${r}H${-1.5 * r}Z`, fill: color, opacity: 0.3 };
    case 'dot':
      return { d: circle(0.7 * r), fill: color };
    case 'ring':
      return { d: circle(r), ...outline };
    case 'diamond':
      return { d: `M0,${-1.1 * r}L${1.1 * r},0L0,${1.1 * r}L${-1.1 * r},0Z`, ...outline };
    case 'square':
      return { d: `M${-0.8 * r},${-0.8 * r}H${0.8 * r}V${0.8 * r}H${-0.8 * r}Z`, fill: color };
  }
}

export function Legend({ entries }: { entries: LegendEntry[] }): ReactNode {
  const { fontSize } = useInk();
  return (
    <Box
      component="ul"
      aria-label="Legend"
      sx={{ ...WRAPPING_ROW, gap: '0 0.9em', listStyle: 'none', m: 0, p: 0, fontSize }}
    >
      {entries.map(({ name, color, mark }, k) => (
        <li key={k} style={{ display: 'flex', alignItems: 'center', gap: '0.3em', overflowWrap: 'anywhere' }}>
          <svg
            aria-hidden
            width={1.6 * fontSize}
            height={1.6 * fontSize}
            viewBox="-10 -10 20 20"
            style={{ flex: 'none' }}
          >
            <path {...markShape(mark, color, 12)} />
          </svg>
          {shortened(name, 60)}
        </li>
      ))}
    </Box>
  );
}
