import { amend, endGesture, useMarket } from './market';
import { seek } from '../run/player';
import { currentScene } from '../scene';
import { asShownNow, useView } from '../view';

/** A step that opened another market also brings back the round and the view, pinned runs included. */
function travel(direction: 'undo' | 'redo'): void {
  endGesture();
  const history = useMarket.temporal.getState();
  const left = (direction === 'undo' ? history.pastStates : history.futureStates).at(-1)?.left;
  const { round, view } = currentScene();
  if (left) amend({ left: { round, view } });
  history[direction]();
  if (!left) return;
  amend({ left: undefined });
  seek(left.round);
  useView.setState(asShownNow(left.view), true);
}

export const undo = (): void => travel('undo');
export const redo = (): void => travel('redo');
