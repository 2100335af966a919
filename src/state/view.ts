import { create } from 'zustand';
import type { View } from '../formats/scene/view';

/** Everything here travels in links. */
export const useView = create<View>(() => ({}));

export function setView(change: View): void {
  useView.setState(change);
}

/** How the screen is shown belongs to the room, so it stays when another view is put on it. */
export function asShownNow(view?: View): View {
  const { mode, panels, theme } = useView.getState();
  return { ...view, mode, panels, theme };
}

/** A view to be stored, without how it is shown. */
export const forKeeping = (view: View): View => ({
  ...view,
  mode: undefined,
  panels: undefined,
  theme: undefined,
});

/** The round under the cursor that all charts share. */
export const useCursor = create<{ round: number | null }>(() => ({ round: null }));
