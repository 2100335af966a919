import { create } from 'zustand';
import type { View } from '../formats/view';

/** Everything here travels in links. */
export const useView = create<View>(() => ({}));

export function setView(change: View): void {
  useView.setState(change);
}

/** The round under the cursor that all charts share. */
export const useCursor = create<{ round: number | null }>(() => ({ round: null }));
