import { useMediaQuery } from '@mui/material';
import { useSyncExternalStore } from 'react';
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

const NARROW = '(max-width: 899px)';
export const isNarrow = (): boolean => matchMedia(NARROW).matches;
export const useIsNarrow = (): boolean => useMediaQuery(NARROW);
export const useReducedMotion = (): boolean => useMediaQuery('(prefers-reduced-motion: reduce)');

function onResize(listener: () => void): () => void {
  window.addEventListener('resize', listener);
  return () => window.removeEventListener('resize', listener);
}

/** 20 pixels at 1280 × 720, and in proportion elsewhere, so that a slide that fits one projector fits all. */
export const useSlideFontSize = (): number =>
  useSyncExternalStore(onResize, () => Math.max(14, Math.floor(Math.min(innerWidth / 64, innerHeight / 36))));
