import { useMediaQuery } from '@mui/material';
import { create } from 'zustand';
import { readItem, writeItem } from '../../state/saving/storage';
import { setView, useView } from '../../state/view';
import type { Mode } from './palettes';

const useChosenMode = create<{ mode: string | null }>(() => ({ mode: readItem('theme') }));

/** The link's theme, or else the one chosen in this browser, or else the system's. */
export function useMode(): Mode {
  const linked = useView((view) => view.theme);
  const chosen = useChosenMode(({ mode }) => mode);
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');
  return linked ?? (chosen === 'light' || chosen === 'dark' ? chosen : systemIsDark ? 'dark' : 'light');
}

export function chooseMode(mode: Mode): void {
  writeItem('theme', mode);
  useChosenMode.setState({ mode });
  setView({ theme: undefined });
}

export const useIsNarrow = (): boolean => useMediaQuery('(max-width: 899px)');
export const useReducedMotion = (): boolean => useMediaQuery('(prefers-reduced-motion: reduce)');
