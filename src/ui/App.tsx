import { Box } from '@mui/material';
import { useEffect, type ReactNode } from 'react';
import { useMarket } from '../state/market/market';
import { useView } from '../state/view';
import { Boundary } from './common/loading/Boundary';
import { shortened } from './common/words';
import { DialogHost } from './shell/DialogHost';
import { Embed } from './shell/Embed';
import { Header } from './shell/Header';
import { Notices } from './shell/Notices';
import { PresentBar } from './shell/PresentBar';
import { Workspace } from './shell/Workspace';
import { Themed } from './theme/Themed';

/** On a screen this low, bars that stay in place would leave no room for a chart, so the page scrolls as a whole. */
const PAGE = {
  display: 'flex',
  flexDirection: 'column',
  height: '100dvh',
  '@media (max-height: 460px)': { height: 'auto', minHeight: '100dvh' },
};

function WindowTitle(): ReactNode {
  const title = useMarket(({ market }) => market.title);
  useEffect(
    () => void (document.title = `${title ? `${shortened(title, 60)} · ` : ''}Fisher–Gale Lab`),
    [title],
  );
  return null;
}

export function App(): ReactNode {
  const mode = useView((view) => view.mode);
  return (
    <Themed>
      <WindowTitle />
      <Box sx={PAGE}>
        {mode === 'present' ? <PresentBar /> : mode !== 'embed' && <Header />}
        <Notices />
        <Boundary>{mode === 'embed' ? <Embed /> : <Workspace />}</Boundary>
      </Box>
      <DialogHost />
    </Themed>
  );
}
