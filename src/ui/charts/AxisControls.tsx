import ZoomIn from '@mui/icons-material/ZoomIn';
import ZoomOut from '@mui/icons-material/ZoomOut';
import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { setView, useView } from '../../state/view';
import { IconAction } from '../common/controls/IconAction';
import { ROW } from '../common/styles';
import { Switcher } from '../common/controls/Switcher';
import { zoomBy, zoomTo } from './roundAxis';

const AXES = [
  ['log', 'Log'],
  ['linear', 'Linear'],
] as const;

export function AxisControls(): ReactNode {
  const axis = useView((view) => view.axis ?? 'log');
  const zoomed = useView((view) => view.zoom !== undefined);
  return (
    <Box sx={{ ...ROW, gap: 0.5, flex: 'none' }}>
      {zoomed && <Button onClick={() => zoomTo(null)}>All rounds</Button>}
      <IconAction label="Zoom in (or drag across a chart)" onClick={() => zoomBy(0.5)}>
        <ZoomIn />
      </IconAction>
      <IconAction label="Zoom out" disabled={!zoomed} onClick={() => zoomBy(2)}>
        <ZoomOut />
      </IconAction>
      <Switcher
        label="Round axis"
        value={axis}
        options={AXES}
        onChange={(chosen) => setView({ axis: chosen === 'log' ? undefined : chosen })}
      />
    </Box>
  );
}
