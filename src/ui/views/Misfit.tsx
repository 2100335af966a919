import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { exampleMarket } from '../../engine/market/examples';
import { openScene } from '../../state/open';
import { Aside, Card } from '../common/containers/Card';
import { WRAPPING_ROW } from '../common/styles';

interface Props {
  title: string;
  reason: string;
  /** Something that does work with this market. */
  offer?: { label: string; run: () => void };
  /** An example that the view fits. */
  example?: string;
}

/** Stands in for a view that does not fit the market. */
export function Misfit({ title, reason, offer, example }: Props): ReactNode {
  const market = example && exampleMarket(example);
  return (
    <Card title={title}>
      <Aside>{reason}</Aside>
      <Box sx={WRAPPING_ROW}>
        {offer && (
          <Button variant="contained" onClick={offer.run}>
            {offer.label}
          </Button>
        )}
        {market && (
          <Button variant="outlined" onClick={() => openScene({ market })}>
            Open “{market.title}”
          </Button>
        )}
      </Box>
    </Card>
  );
}
