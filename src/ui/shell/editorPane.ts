import { create } from 'zustand';
import { useMarket } from '../../state/market/market';
import { useView } from '../../state/view';

export const useEditorShown = create<boolean>(() => true);

export const showEditor = (isShown: boolean): void => useEditorShown.setState(isShown, true);

/** A page that opens on the Overview leaves the form folded away, unless the user has been working in it. */
export function foldEditorAtStart(): void {
  showEditor(useView.getState().tab !== 'overview' || useMarket.getState().slot !== null);
}
