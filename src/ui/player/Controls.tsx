import Pause from '@mui/icons-material/Pause';
import PlayArrow from '@mui/icons-material/PlayArrow';
import Replay from '@mui/icons-material/Replay';
import SkipNext from '@mui/icons-material/SkipNext';
import SkipPrevious from '@mui/icons-material/SkipPrevious';
import { Box, Button } from '@mui/material';
import { memo, type ReactNode } from 'react';
import { formatCount, formatPercent } from '../../formats/text/numberText';
import type { Speed } from '../../state/run/pace';
import { pause, play, playUntilWithin, seek, setSpeed, stepBy, usePlayer } from '../../state/run/player';
import { Choice } from '../common/controls/Choice';
import { IconAction } from '../common/controls/IconAction';
import { MenuButton, type MenuEntry } from '../common/controls/MenuButton';
import { ROW, WRAPPING_ROW } from '../common/styles';
import { useIsNarrow } from '../theme/mode';
import { Scrubber } from './Scrubber';

const SPEEDS: [Speed, string][] = [
  ['rising', 'Rising'],
  ...[1, 10, 100, 1000, 10_000].map((speed): [Speed, string] => [speed, `${formatCount(speed)}/s`]),
  [Infinity, 'Flat out'],
];

const tolerances = (): MenuEntry[] =>
  [0.1, 0.01, 0.001, 1e-4, 1e-6].map((tolerance, place) => ({
    label: `within ${formatPercent(tolerance)} (ε = ${tolerance})`,
    note: place === 0 ? 'Stops when over-demand and the certified gap are both this small.' : undefined,
    run: () => playUntilWithin(tolerance),
  }));

function Transport({
  label,
  icon,
  onClick,
}: {
  label: string;
  icon: ReactNode;
  onClick: () => void;
}): ReactNode {
  return useIsNarrow() ? (
    <IconAction label={label} onClick={onClick}>
      {icon}
    </IconAction>
  ) : (
    <Button color="inherit" startIcon={icon} onClick={onClick} sx={{ '.MuiButton-startIcon': { mr: 0.5 } }}>
      {label}
    </Button>
  );
}

export const Controls = memo(function Controls(): ReactNode {
  const playing = usePlayer((state) => state.playing);
  const speed = usePlayer((state) => state.speed);
  return (
    <Box
      role="group"
      aria-label="Player"
      sx={{
        ...WRAPPING_ROW,
        gap: '8px 12px',
        px: { xs: 1, md: 1.5 },
        pt: 1.25,
        pb: 0.75,
        bgcolor: 'background.paper',
        borderBlock: 1,
        borderColor: 'divider',
        borderTopWidth: { md: 0 },
      }}
    >
      <Box
        sx={{
          ...WRAPPING_ROW,
          gap: { xs: 0.25, md: 1 },
          flexGrow: { xs: 1, md: 0 },
          justifyContent: 'space-between',
        }}
      >
        <Transport label="Reset" icon={<Replay />} onClick={() => seek(0)} />
        <Transport label="Back" icon={<SkipPrevious />} onClick={() => stepBy(-1)} />
        <Transport label="Step" icon={<SkipNext />} onClick={() => stepBy(1)} />
        <Button
          variant="contained"
          startIcon={playing ? <Pause /> : <PlayArrow />}
          onClick={playing ? pause : play}
          sx={{ width: '5.2rem', '.MuiButton-startIcon': { mr: 0.5 } }}
        >
          {playing ? 'Pause' : 'Play'}
        </Button>
        <Choice
          label="Speed"
          value={speed}
          options={SPEEDS}
          onChange={setSpeed}
          sx={{ minWidth: 0, width: '6.6rem', select: { pr: '26px !important' } }}
        />
        <MenuButton label="Run until" entries={tolerances} />
      </Box>
      <Box sx={{ ...ROW, flex: '1 1 16rem', gap: 2, pl: 1.5 }}>
        <Scrubber />
      </Box>
    </Box>
  );
});
