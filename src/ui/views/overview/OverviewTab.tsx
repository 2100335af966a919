import { Box } from '@mui/material';
import { useMemo, type ReactNode } from 'react';
import { FocusPicker } from '../../charts/FocusPicker';
import { RunChart } from '../../charts/RunChart';
import { useLayers } from '../../common/hooks/useLayers';
import { COLUMN } from '../../common/styles';
import { InkContext, useInk } from '../../theme/ink';
import { useIsNarrow } from '../../theme/mode';
import { MarketPicture } from './MarketPicture';

/** The market at work, beside its prices. */
export function OverviewTab(): ReactNode {
  const { picture, prices } = useLayers({ picture: true, prices: true });
  const ink = useInk();
  const { tight, fontSize } = ink;
  // Two figures have the room that five have on Charts, and are the first thing that anyone reads.
  const isLarge = !useIsNarrow() && !tight;
  const pen = useMemo(() => (isLarge ? { ...ink, fontSize: 15, lineWidth: 2.5 } : ink), [ink, isLarge]);
  return (
    <Box sx={{ ...COLUMN, flex: 1 }}>
      <Box
        sx={{
          flex: 1,
          display: 'grid',
          gap: 1,
          gridTemplateColumns: `repeat(auto-fit, minmax(min(100%, ${tight ? 24 * fontSize : 420}px), 1fr))`,
          figcaption: { mb: 0.75, ...(isLarge && { 'p, b': { fontSize: '0.95rem' } }) },
        }}
      >
        <InkContext value={pen}>
          {(picture.isOn || !prices.isOn) && <MarketPicture />}
          {prices.isOn && <RunChart name="offers" title="Prices, round by round" />}
        </InkContext>
      </Box>
      {!tight && <FocusPicker />}
    </Box>
  );
}
