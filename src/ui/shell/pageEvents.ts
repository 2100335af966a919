import { redo, undo } from '../../state/market/undo';
import { useView } from '../../state/view';
import { openDialog, useDialog } from './dialogs';

export const within = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

export const TYPING = 'input:not([type=range], [type=checkbox], [type=radio]), textarea';
export const OVERLAY = '[role=dialog], [role=menu]';

/** In the market's own fields, undo is the market's; in any other box it is the browser's. */
function undoByKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  if (within(event, TYPING) ? !within(event, '[data-market-field]') : within(event, OVERLAY)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

const takesArrivals = (): boolean => useView.getState().mode !== 'embed';

function openDropped(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file || !takesArrivals()) return;
  event.preventDefault();
  openDialog('open', { arrival: file });
}

function openPasted(event: ClipboardEvent): void {
  const { name } = useDialog.getState();
  if (
    event.defaultPrevented ||
    within(event, TYPING) ||
    !takesArrivals() ||
    (name !== null && name !== 'open')
  )
    return;
  // Spreadsheets copy a picture of the cells along with their text.
  const arrival = event.clipboardData?.getData('text/plain') || event.clipboardData?.files[0];
  if (arrival) openDialog('open', { arrival });
}

/** Keys, drops and pastes that belong to the whole page. */
export function listenToPage(): void {
  window.addEventListener('keydown', undoByKey);
  window.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && takesArrivals() && event.preventDefault(),
  );
  window.addEventListener('drop', openDropped);
  window.addEventListener('paste', openPasted);
}
