import { useDeferredValue, useEffect, type ReactNode } from 'react';
import { reportDrawing } from '../../state/run/drawing';
import { usePlayer } from '../../state/run/player';
import { ShownContext } from '../common/hooks/shown';

/** Gives its children the round on screen, and draws them once there is one. Only what reads it is redrawn during play. */
export function Stage({ children }: { children: ReactNode }): ReactNode {
  const latest = usePlayer((state) => state.shown);
  const playing = usePlayer((state) => state.playing);
  // React draws a deferred value in short slices, so a click never waits for a frame of play.
  const deferred = useDeferredValue(latest);
  const shown = (playing && deferred) || latest;
  useEffect(reportDrawing, [shown]);
  return shown && <ShownContext value={shown}>{children}</ShownContext>;
}
