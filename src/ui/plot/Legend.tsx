import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { WRAPPING_ROW } from '../common/styles';
import { shortened } from '../common/words';
import type { Layer } from '../common/hooks/useLayers';
import { useInk } from '../theme/ink';

export type Mark = 'line' | 'dashed' | 'area' | 'dot' | 'ring' | 'diamond' | 'square';

export interface LegendEntry {
  name: string;
  color: string;
  mark: Mark;
  /** Makes the entry a switch. */
  layer?: Layer;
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

const ENTRY = { display: 'flex', alignItems: 'center', gap: '0.3em', overflowWrap: 'anywhere' } as const;

/** What the marks mean. An entry for a layer is also its switch. */
export function Legend({ entries }: { entries: LegendEntry[] }): ReactNode {
  const { fontSize, bare, accent } = useInk();
  const size = Math.max(13, 0.8 * fontSize);
  return (
    <Box
      component="ul"
      aria-label="Legend"
      sx={{ ...WRAPPING_ROW, gap: '0 0.9em', listStyle: 'none', m: 0, p: 0, fontSize: size }}
    >
      {entries
        .filter(({ layer }) => !bare || layer?.isOn !== false)
        .map(({ name, color, mark, layer }, k) => {
          const words = (
            <>
              <svg
                aria-hidden
                width={1.6 * size}
                height={1.6 * size}
                viewBox="-10 -10 20 20"
                style={{ flex: 'none' }}
              >
                <path {...markShape(mark, color, 12)} />
              </svg>
              {shortened(name, 60)}
            </>
          );
          return (
            <li key={k} style={ENTRY}>
              {layer && !bare ? (
                <label style={{ ...ENTRY, gap: '0.1em', minHeight: 28, cursor: 'pointer' }}>
                  <input
                    type="checkbox"
                    checked={layer.isOn}
                    onChange={layer.toggle}
                    style={{ width: size, height: size, accentColor: accent }}
                  />
                  {words}
                </label>
              ) : (
                words
              )}
            </li>
          );
        })}
    </Box>
  );
}
