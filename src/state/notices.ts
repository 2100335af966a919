import { create } from 'zustand';
import { InputError, LoadError } from '../engine/market/problem';

export interface Notice {
  /** Errors and warnings stay until they are closed; the others fade. */
  severity: 'error' | 'warning' | 'info' | 'success';
  text: string;
  /** The way out, as a button. */
  action?: { label: string; run: () => void };
}

const MOST_NOTICES = 3;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function notify(severity: Notice['severity'], text: string, action?: Notice['action']): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.text !== text), { severity, text, action }].slice(
      -MOST_NOTICES,
    ),
  }));
}

export function dismissText(text: string): void {
  useNotices
    .getState()
    .notices.filter((notice) => notice.text === text)
    .forEach(dismiss);
}

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export const NOT_LOADED =
  'This part of the app could not be loaded: the connection is down, or the site was just updated. Your market is intact.';

export const isLoadError = (error: unknown): boolean =>
  error instanceof Error && error.name === new LoadError().name;

/** An error's text for the user. One that crossed from a worker keeps its name but not its class. */
export function messageOf(error: unknown): string {
  if (isLoadError(error)) return NOT_LOADED;
  if (error instanceof Error && error.name === new InputError().name) return error.message;
  return `Something went wrong (${error instanceof Error ? error.message : String(error)}). Your market is unchanged; try again.`;
}
