import { PHASES } from '../../../formats/scene/view';
import { pause, stepBy, usePlayer } from '../../../state/run/player';
import { setView, useView } from '../../../state/view';

/** One phase on or back, into the next or the last round at either end. */
export function stepPhase(direction: 1 | -1): void {
  const place = PHASES.indexOf(useView.getState().phase ?? PHASES[0]) + direction;
  if (place < 0 && usePlayer.getState().goal === 0) return;
  if (place < 0 || place >= PHASES.length) stepBy(direction);
  else if (usePlayer.getState().playing) pause();
  setView({ phase: PHASES.at(place % PHASES.length) });
}
