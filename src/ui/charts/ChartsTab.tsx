import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { CHART_NAMES } from '../../formats/view';
import { useView } from '../../state/view';
import { COLUMN } from '../common/styles';
import { useSize } from '../common/useSize';
import { CHARTS } from './charts';
import { FocusPicker } from './FocusPicker';
import { RunChart } from './RunChart';

const NARROWEST_GRID = 760;

export function ChartsTab(): ReactNode {
  const enlarged = useView(({ chart }) => chart);
  const [ref, { width }] = useSize();
  const inGrid = !enlarged && width >= NARROWEST_GRID;
  return (
    <Box ref={ref} sx={{ ...COLUMN, flex: 1 }}>
      <FocusPicker />
      <Box
        sx={{
          flex: 1,
          display: 'grid',
          gap: 1,
          gridTemplateColumns: `repeat(${inGrid ? 3 : 1}, minmax(0, 1fr))`,
        }}
      >
        {(enlarged ? [enlarged] : CHART_NAMES).map((name) => (
          <div key={name} style={{ display: 'flex', gridColumn: `span ${inGrid ? CHARTS[name].span : 1}` }}>
            <RunChart name={name} />
          </div>
        ))}
      </Box>
    </Box>
  );
}
