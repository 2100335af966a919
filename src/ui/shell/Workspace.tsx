import MenuOpen from '@mui/icons-material/MenuOpen';
import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { TABS, type Tab } from '../../formats/scene/view';
import { useTeaching } from '../../state/lessons/teaching';
import { useMarket } from '../../state/market/market';
import { useView } from '../../state/view';
import { AxisControls } from '../charts/AxisControls';
import { Boundary } from '../common/loading/Boundary';
import { onDemand } from '../common/loading/onDemand';
import { COLUMN, ROW, UNSEEN } from '../common/styles';
import { shortened } from '../common/words';
import { LazyEditor } from '../editor/LazyEditor';
import { isPastClassSize } from '../editor/size';
import { Controls } from '../player/Controls';
import { StatusLine } from '../player/StatusLine';
import { useIsNarrow } from '../theme/mode';
import { showEditor, useEditorShown } from './editorPane';
import { PriceStrip } from './PriceStrip';
import { Stage } from './Stage';
import { TabBar } from './TabBar';
import { TAB_ENTRIES } from './tabs';

const LessonPanel = onDemand(() => import('../lessons/LessonPanel'));
const STACKED = { display: 'flex', flexDirection: 'column', minHeight: 0, minWidth: 0 } as const;
const SCROLLING = {
  ...STACKED,
  overflow: 'hidden auto',
  position: 'relative',
  scrollbarWidth: 'thin',
} as const;
const WIDE_TABS = TABS.filter((name) => name !== 'market');

interface Screen {
  tab: Tab;
  presenting: boolean;
  inLesson: boolean;
}

function Panel({ tab, presenting }: Omit<Screen, 'inLesson'>): ReactNode {
  const { Content } = TAB_ENTRIES[tab];
  return (
    <Box
      data-view
      {...(!presenting && { role: 'tabpanel', 'aria-labelledby': `tab-${tab}` })}
      sx={{ ...COLUMN, flex: '1 0 auto', p: tab === 'market' ? 0 : 1, pt: 0.75 }}
    >
      <Boundary key={tab}>
        {tab === 'market' ? (
          <Content />
        ) : (
          <Stage>
            <Content />
          </Stage>
        )}
      </Boundary>
    </Box>
  );
}

/** While a student tries their own answer, nothing may say how far the run's prices are from it. */
const Status = ({ tab }: { tab: Tab }): ReactNode =>
  tab !== 'answer' && (
    <Stage>
      <StatusLine />
    </Stage>
  );

const lesson = (
  <Boundary>
    <LessonPanel />
  </Boundary>
);

function Title(): ReactNode {
  const title = useMarket(({ market }) => market.title);
  return <Box sx={{ flex: 1, fontWeight: 700, overflowWrap: 'anywhere' }}>{shortened(title ?? '', 60)}</Box>;
}

/** The editor is a tab, the player stays under the thumb, and a lesson shares the screen with its figure. */
function PhoneLayout({ tab, presenting, inLesson }: Screen): ReactNode {
  const isShared = inLesson && tab !== 'market';
  return (
    <Box component="main" sx={{ ...STACKED, flex: 1 }}>
      {!presenting && (
        <Box sx={{ display: 'flex', bgcolor: 'background.paper', borderBottom: 1, borderColor: 'divider' }}>
          <TabBar tab={tab} tabs={TABS} />
        </Box>
      )}
      {tab === 'market' && (
        <Stage>
          <PriceStrip />
        </Stage>
      )}
      <Box key={tab} sx={{ ...SCROLLING, flex: 1, minHeight: isShared ? '38%' : 0 }}>
        {tab === 'charts' && !presenting && !inLesson && (
          <Box sx={{ ...ROW, px: 1, pt: 0.75 }}>
            <Title />
            <AxisControls />
          </Box>
        )}
        {/* Above the form, a remark would push the field that is being typed in off the screen. */}
        <Box sx={isShared ? UNSEEN : { order: tab === 'market' ? 1 : 0 }}>
          <Status tab={tab} />
        </Box>
        <Panel tab={tab} presenting={presenting} />
      </Box>
      {isShared && (
        <Box sx={{ ...STACKED, flex: '0 1 auto', borderTop: 1, borderColor: 'divider' }}>{lesson}</Box>
      )}
      {!presenting && tab !== 'answer' && <Controls />}
    </Box>
  );
}

function WideLayout({ tab, presenting, inLesson }: Screen): ReactNode {
  const isLarge = useMarket(({ draft }) => isPastClassSize(draft));
  const withEditor = useEditorShown() && !presenting;
  return (
    <Box component="main" sx={{ display: 'flex', flex: 1, minHeight: 0 }}>
      {(withEditor || inLesson) && (
        <Box
          sx={{
            ...SCROLLING,
            flex: 'none',
            width: presenting ? '20.5rem' : isLarge ? 'min(580px, 42%)' : 372,
            bgcolor: 'background.paper',
            borderRight: 1,
            borderColor: 'divider',
          }}
        >
          {inLesson && lesson}
          {withEditor && <LazyEditor />}
        </Box>
      )}
      <Box sx={{ ...STACKED, flex: 1 }}>
        {!presenting && (
          <Box
            sx={{
              ...ROW,
              px: 1,
              gap: 0.5,
              bgcolor: 'background.paper',
              borderBottom: 1,
              borderColor: 'divider',
            }}
          >
            <Button
              aria-expanded={withEditor}
              startIcon={<MenuOpen sx={{ transform: withEditor ? undefined : 'scaleX(-1)' }} />}
              sx={{ flex: 'none', '.MuiButton-startIcon': { mr: 0.5 } }}
              onClick={() => showEditor(!withEditor)}
            >
              {withEditor ? 'Hide' : 'Edit the market'}
              {withEditor && (
                <Box component="span" sx={UNSEEN}>
                  {' '}
                  the editor
                </Box>
              )}
            </Button>
            <TabBar tab={tab} tabs={WIDE_TABS} />
            {tab === 'charts' && <AxisControls />}
          </Box>
        )}
        {!presenting && tab !== 'answer' && <Controls />}
        <Status tab={tab} />
        <Box key={tab} sx={{ ...SCROLLING, flex: 1 }}>
          <Panel tab={tab} presenting={presenting} />
        </Box>
      </Box>
    </Box>
  );
}

export function Workspace(): ReactNode {
  const narrow = useIsNarrow();
  const presenting = useView(({ mode }) => mode === 'present');
  const inLesson = useTeaching(({ lesson }) => lesson !== null);
  const tabs: readonly Tab[] = narrow && !presenting ? TABS : WIDE_TABS;
  const tab = useView((view) => tabs.find((name) => name === view.tab) ?? 'charts');
  const Layout = narrow ? PhoneLayout : WideLayout;
  return <Layout tab={tab} presenting={presenting} inLesson={inLesson} />;
}
