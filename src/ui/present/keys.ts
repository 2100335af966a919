import { pause, play, usePlayer } from '../../state/run/player';
import { OVERLAY, TYPING, within } from '../shell/pageEvents';
import { stopPresenting, turnSlide } from './slides';

const togglePlay = (): void => (usePlayer.getState().playing ? pause() : play());

const ACTIONS: Record<string, (() => void) | undefined> = {
  ArrowRight: () => turnSlide(1),
  ArrowLeft: () => turnSlide(-1),
  PageDown: () => turnSlide(1),
  PageUp: () => turnSlide(-1),
  ' ': togglePlay,
  // A clicker's third button sends one of these.
  b: togglePlay,
  '.': togglePlay,
};

/**
 * The presenter's keys work whatever was clicked last. A control keeps them only if it was reached with Tab, or is
 * being typed in; and a clicker's Page Up and Page Down it never keeps. Returns the way to stop listening.
 */
export function listenToPresenter(): () => void {
  let isInUse = false;
  const isOurs = (event: KeyboardEvent): boolean =>
    !within(event, OVERLAY) && !event.ctrlKey && !event.metaKey && !event.altKey;
  const act = (event: KeyboardEvent, action?: () => void): void => {
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };

  const beforeControls = (event: KeyboardEvent): void => {
    const { key, target } = event;
    const isText = within(event, TYPING);
    if (key === 'Tab' || (isText && key.length === 1 && key !== ' ') || (isText && key === 'Backspace'))
      isInUse = true;
    if (key === 'Enter' && isText) isInUse = false;
    if (!isOurs(event) || !ACTIONS[key] || (isInUse && !key.startsWith('Page'))) return;
    // Some browsers press a focused button when Space comes up, whatever became of its going down.
    if (!isInUse && (target instanceof HTMLElement || target instanceof SVGElement)) target.blur();
    act(event, ACTIONS[key]);
  };
  const afterControls = (event: KeyboardEvent): void => {
    if (!isOurs(event) || event.defaultPrevented) return;
    if (event.key === 'Escape') act(event, stopPresenting);
    else if (!within(event, event.key === ' ' ? 'button, select, a, input, textarea' : TYPING))
      act(event, ACTIONS[event.key]);
  };

  const listening = new AbortController();
  const { signal } = listening;
  window.addEventListener('pointerdown', () => (isInUse = false), { signal, capture: true });
  window.addEventListener('keydown', beforeControls, { signal, capture: true });
  window.addEventListener('keydown', afterControls, { signal });
  return () => listening.abort();
}
