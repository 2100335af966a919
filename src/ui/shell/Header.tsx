import DarkMode from '@mui/icons-material/DarkModeOutlined';
import LightMode from '@mui/icons-material/LightModeOutlined';
import MoreVert from '@mui/icons-material/MoreVert';
import Redo from '@mui/icons-material/Redo';
import Undo from '@mui/icons-material/Undo';
import { Box, Button, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { useMarket } from '../../state/market/market';
import { redo, undo } from '../../state/market/undo';
import { setView } from '../../state/view';
import { IconAction } from '../common/controls/IconAction';
import { MenuButton, type MenuEntry } from '../common/controls/MenuButton';
import { ROW, UNSEEN } from '../common/styles';
import { chooseMode, useIsNarrow, useMode } from '../theme/mode';
import { openDialog } from './dialogs';
import { share } from './links';
import { examples, lessons } from './menus';

const icon = document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href;

const ACTIONS: MenuEntry[] = [
  { label: 'Open', run: () => openDialog('open') },
  { label: 'My markets', run: () => openDialog('library') },
  { label: 'Export', run: () => openDialog('export') },
  { label: 'Present', run: () => setView({ mode: 'present' }) },
];

export function Header(): ReactNode {
  const narrow = useIsNarrow();
  const mode = useMode();
  const canUndo = useStore(useMarket.temporal, ({ pastStates }) => pastStates.length > 0);
  const canRedo = useStore(useMarket.temporal, ({ futureStates }) => futureStates.length > 0);
  const other = mode === 'dark' ? 'light' : 'dark';
  const theme = { label: `Use the ${other} theme`, run: () => chooseMode(other) };
  return (
    <Box
      component="header"
      sx={{
        ...ROW,
        flexWrap: 'wrap',
        gap: { xs: 0, md: 1 },
        px: { xs: 0.75, md: 1.5 },
        py: 0.75,
        bgcolor: 'background.paper',
        borderBottom: 1,
        borderColor: 'divider',
      }}
    >
      <Button
        sx={{ ':not(:focus)': UNSEEN }}
        onClick={() => document.querySelector<HTMLElement>('[aria-label=Player] button')?.focus()}
      >
        Skip to the player
      </Button>
      <img src={icon} alt="" width={24} height={24} />
      <Typography variant="h1" sx={narrow ? UNSEEN : { mr: 1.5 }}>
        Fisher–Gale Lab
      </Typography>
      <MenuButton label="Examples" entries={examples} />
      <MenuButton label="Lessons" entries={lessons} />
      <Box sx={{ flex: 1 }} />
      <IconAction label="Undo" disabled={!canUndo} onClick={undo}>
        <Undo />
      </IconAction>
      <IconAction label="Redo" disabled={!canRedo} onClick={redo}>
        <Redo />
      </IconAction>
      {!narrow &&
        ACTIONS.map(({ label, run }) => (
          <Button key={label} color="inherit" onClick={run}>
            {label}
          </Button>
        ))}
      <Button variant={narrow ? 'text' : 'outlined'} onClick={() => void share()}>
        Share
      </Button>
      {narrow ? (
        <MenuButton label="More" icon={<MoreVert />} entries={() => [...ACTIONS, theme]} />
      ) : (
        <IconAction label={theme.label} onClick={theme.run}>
          {mode === 'dark' ? <LightMode /> : <DarkMode />}
        </IconAction>
      )}
    </Box>
  );
}
