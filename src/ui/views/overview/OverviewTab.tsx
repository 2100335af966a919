import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { FocusPicker } from '../../charts/FocusPicker';
import { RunChart } from '../../charts/RunChart';
import { useLayers } from '../../common/hooks/useLayers';
import { COLUMN } from '../../common/styles';
import { useInk } from '../../theme/ink';
import { MarketPicture } from './MarketPicture';

/** The market at work, beside its prices. */
export function OverviewTab(): ReactNode {
  const { picture, prices } = useLayers({ picture: true, prices: true });
  const { tight, fontSize } = useInk();
  return (
    <Box sx={{ ...COLUMN, flex: 1 }}>
      {!tight && <FocusPicker />}
      <Box
        sx={{
          flex: 1,
          display: 'grid',
          gap: 1,
          gridTemplateColumns: `repeat(auto-fit, minmax(min(100%, ${tight ? 24 * fontSize : 420}px), 1fr))`,
        }}
      >
        {(picture.isOn || !prices.isOn) && <MarketPicture />}
        {prices.isOn && <RunChart name="offers" title="Prices, round by round" />}
      </Box>
    </Box>
  );
}
