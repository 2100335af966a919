import MenuOpen from '@mui/icons-material/MenuOpen';
import { Box, Tab as TabButton, Tabs } from '@mui/material';
import { lazy, useState, type ReactNode } from 'react';
import { CHART_NAMES, TABS, type Tab } from '../../formats/scene/view';
import { useMarket } from '../../state/market/market';
import { useTeaching } from '../../state/lessons/teaching';
import { setView, useView } from '../../state/view';
import { AxisControls } from '../charts/AxisControls';
import { RunChart } from '../charts/RunChart';
import { Boundary } from '../common/loading/Boundary';
import { IconAction } from '../common/controls/IconAction';
import { COLUMN, ROW } from '../common/styles';
import { shortened } from '../common/words';
import { LazyEditor } from '../editor/LazyEditor';
import { isPastClassSize } from '../editor/size';
import { Controls } from '../player/Controls';
import { StatusLine } from '../player/StatusLine';
import { useIsNarrow } from '../theme/mode';
import { slideOf, SLIDES } from './slides';
import { Stage } from './Stage';
import { GeometryTab, TAB_ENTRIES } from './tabs';

const LessonPanel = lazy(() => import('../lessons/LessonPanel'));
const SCROLLING = {
  display: 'flex',
  flexDirection: 'column',
  overflow: 'hidden auto',
  minHeight: 0,
  position: 'relative',
  scrollbarWidth: 'thin',
} as const;

function TabBar({ tab, tabs }: { tab: Tab; tabs: readonly Tab[] }): ReactNode {
  return (
    <Tabs
      value={tab}
      aria-label="Views"
      variant="scrollable"
      scrollButtons={false}
      onChange={(_, chosen: Tab) => setView({ tab: chosen })}
      sx={{ minHeight: 38, flex: 1 }}
    >
      {tabs.map((name) => (
        <TabButton
          key={name}
          id={`tab-${name}`}
          value={name}
          label={TAB_ENTRIES[name].label}
          sx={{
            minHeight: 38,
            minWidth: 0,
            py: 0,
            px: { xs: '3px', sm: 1.5 },
            flex: { xs: '1 0 auto', md: 'none' },
            fontSize: { xs: '0.73rem', sm: '0.875rem' },
            letterSpacing: 0,
          }}
        />
      ))}
    </Tabs>
  );
}

function Content({ tab, presenting }: { tab: Tab; presenting: boolean }): ReactNode {
  const slide = useView((view) => SLIDES[slideOf(view)].view);
  if (presenting && tab === 'charts') return <RunChart name={slide.chart ?? CHART_NAMES[0]} />;
  if (presenting && tab === 'geometry') return <GeometryTab only={slide.figure} />;
  const Chosen = TAB_ENTRIES[tab].Content;
  return <Chosen />;
}

function Title(): ReactNode {
  const title = useMarket(({ market }) => market.title);
  return <Box sx={{ flex: 1, fontWeight: 700, overflowWrap: 'anywhere' }}>{shortened(title ?? '', 60)}</Box>;
}

/** The editor, the player and the tabs. On a phone the editor is a tab, and the player stays under the thumb. */
export function Workspace(): ReactNode {
  const narrow = useIsNarrow();
  const presenting = useView(({ mode }) => mode === 'present');
  const inLesson = useTeaching(({ lesson }) => lesson !== null);
  const step = useTeaching((state) => state.step);
  const isLarge = useMarket(({ draft }) => isPastClassSize(draft));
  const [editorHidden, setEditorHidden] = useState(false);
  const tabs = narrow && !presenting ? TABS : TABS.filter((name) => name !== 'market');
  const tab = useView((view) => tabs.find((name) => name === view.tab) ?? 'charts');
  const withEditor = !narrow && !presenting && !editorHidden;

  const lesson = inLesson && (
    <Boundary>
      <LessonPanel />
    </Boundary>
  );
  const status = (
    <Stage>
      <StatusLine />
    </Stage>
  );
  const panel = (
    <Box
      {...(!presenting && { role: 'tabpanel', 'aria-labelledby': `tab-${tab}` })}
      sx={{ ...COLUMN, flex: '1 0 auto', p: tab === 'market' ? 0 : 1, pt: 0.75 }}
    >
      <Boundary key={tab}>
        {tab === 'market' ? (
          <LazyEditor />
        ) : (
          <Stage>
            <Content tab={tab} presenting={presenting} />
          </Stage>
        )}
      </Boundary>
    </Box>
  );

  if (narrow) {
    return (
      <Box component="main" sx={{ display: 'flex', flexDirection: 'column', flex: 1, minHeight: 0 }}>
        {!presenting && (
          <Box sx={{ display: 'flex', bgcolor: 'background.paper', borderBottom: 1, borderColor: 'divider' }}>
            <TabBar tab={tab} tabs={tabs} />
          </Box>
        )}
        <Box key={inLesson ? `step ${step}` : tab} sx={{ ...SCROLLING, flex: 1 }}>
          {lesson}
          {tab === 'charts' && !presenting && (
            <Box sx={{ ...ROW, px: 1, pt: 0.75 }}>
              <Title />
              <AxisControls />
            </Box>
          )}
          {status}
          {panel}
        </Box>
        <Controls />
      </Box>
    );
  }
  return (
    <Box component="main" sx={{ display: 'flex', flex: 1, minHeight: 0 }}>
      {(withEditor || inLesson) && (
        <Box
          sx={{
            ...SCROLLING,
            flex: 'none',
            width: presenting ? '30%' : isLarge ? 'min(580px, 42%)' : 372,
            bgcolor: 'background.paper',
            borderRight: 1,
            borderColor: 'divider',
          }}
        >
          {lesson}
          {withEditor && <LazyEditor />}
        </Box>
      )}
      <Box sx={{ display: 'flex', flexDirection: 'column', flex: 1, minWidth: 0 }}>
        <Controls />
        {status}
        {!presenting && (
          <Box sx={{ ...ROW, px: 1, gap: 0.5 }}>
            <IconAction
              label={editorHidden ? 'Show the editor' : 'Hide the editor'}
              onClick={() => setEditorHidden(!editorHidden)}
            >
              <MenuOpen sx={{ transform: editorHidden ? 'scaleX(-1)' : undefined }} />
            </IconAction>
            <TabBar tab={tab} tabs={tabs} />
            {tab === 'charts' && <AxisControls />}
          </Box>
        )}
        <Box key={tab} sx={{ ...SCROLLING, flex: 1 }}>
          {panel}
        </Box>
      </Box>
    </Box>
  );
}
