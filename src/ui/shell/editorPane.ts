import { create } from 'zustand';
import { useTeaching } from '../../state/lessons/teaching';
import { useMarket } from '../../state/market/market';
import { useView } from '../../state/view';

export const useEditorShown = create<boolean>(() => true);

export const showEditor = (isShown: boolean): void => useEditorShown.setState(isShown, true);

/** A page that opens on the Overview leaves the form folded away, unless the user has been working in it or has work waiting behind a lesson. */
export function foldEditorAtStart(): void {
  showEditor(
    useView.getState().tab !== 'overview' ||
      useMarket.getState().slot !== null ||
      useTeaching.getState().lesson !== null,
  );
}
