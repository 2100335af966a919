import { create } from 'zustand';
import { usePlayer } from '../../../state/run/player';

/** If the worker is slow to come, the rest of the page does not wait for it any longer than this. */
const LONGEST_WAIT_MILLISECONDS = 2000;

/** False until the first charts are drawn. The editor and the typesetter load then, and do not compete with them. */
export const useAfterFirstChart = create<boolean>(() => false);

const release = (): void => useAfterFirstChart.setState(true, true);
setTimeout(release, LONGEST_WAIT_MILLISECONDS);
const stop = usePlayer.subscribe(({ shown }) => {
  if (!shown) return;
  stop();
  requestAnimationFrame(() => setTimeout(release));
});
