import { Box, Link, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { CHART_NAMES, FIGURE_NAMES, PANEL_NAMES, type PanelName, type Tab } from '../../formats/scene/view';
import { fragmentOf } from '../../state/saving/address';
import { useMarket } from '../../state/market/market';
import { currentScene } from '../../state/scene';
import { useView } from '../../state/view';
import { RunChart } from '../charts/RunChart';
import { Boundary } from '../common/loading/Boundary';
import { COLUMN, ROW } from '../common/styles';
import { shortened } from '../common/words';
import { Controls } from '../player/Controls';
import { StatusLine } from '../player/StatusLine';
import { appAddress } from './links';
import { Stage } from './Stage';
import { GeometryTab, TAB_ENTRIES } from './tabs';

export const USUAL_PANELS: PanelName[] = ['controls', 'offers', 'consumption'];

function Panel({ name }: { name: Exclude<PanelName, 'controls'> }): ReactNode {
  const chart = CHART_NAMES.find((known) => known === name);
  const figure = FIGURE_NAMES.find((known) => known === name);
  if (chart) return <RunChart name={chart} />;
  if (figure) return <GeometryTab only={figure} />;
  const { Content } = TAB_ENTRIES[name as Extract<PanelName, Tab>];
  return <Content />;
}

/** The link is made when it is about to be used, so that it holds the round of that moment. */
function pointAtApp({ currentTarget }: { currentTarget: HTMLAnchorElement }): void {
  const scene = currentScene();
  currentTarget.href =
    appAddress() +
    (fragmentOf({ ...scene, view: { ...scene.view, mode: undefined, panels: undefined } }) ?? '');
}

/** The chosen panels alone, for a frame in someone's page. */
export function Embed(): ReactNode {
  const title = useMarket(({ market }) => market.title);
  const wanted = useView(({ panels }) => panels)?.split(',') ?? USUAL_PANELS;
  const panels = PANEL_NAMES.filter(
    (name): name is Exclude<PanelName, 'controls'> => name !== 'controls' && wanted.includes(name),
  );
  return (
    <Box component="main" sx={{ display: 'flex', flexDirection: 'column', flex: 1, minHeight: 0 }}>
      <Box sx={{ ...ROW, justifyContent: 'space-between', px: 1.5, py: 0.5, bgcolor: 'background.paper' }}>
        <Typography variant="h1" sx={{ overflowWrap: 'anywhere' }}>
          {shortened(title || 'Market', 60)}
        </Typography>
        <Link
          href={appAddress()}
          target="_blank"
          rel="noopener"
          onPointerDown={pointAtApp}
          onFocus={pointAtApp}
          sx={{ fontSize: '0.8rem', flex: 'none', py: 0.5 }}
        >
          Open in Fisher–Gale Lab
        </Link>
      </Box>
      {wanted.includes('controls') && <Controls />}
      <Stage>
        {wanted.includes('controls') && <StatusLine />}
        <Box
          sx={{
            flex: 1,
            p: 1,
            overflow: 'hidden auto',
            position: 'relative',
            display: 'grid',
            gap: 1,
            gridAutoRows: 'minmax(min-content, auto)',
            gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 26rem), 1fr))',
          }}
        >
          {panels.map((name) => (
            <Box key={name} sx={COLUMN}>
              <Boundary>
                <Panel name={name} />
              </Boundary>
            </Box>
          ))}
        </Box>
      </Stage>
    </Box>
  );
}
