import { dismissText, isLoadError, messageOf, NOT_LOADED, notify } from '../../state/notices';

/** Does what a button asks, and tells the user if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    dismissText(NOT_LOADED);
    await action();
  } catch (error) {
    notify(
      'error',
      messageOf(error),
      isLoadError(error) ? { label: 'Try again', run: () => void attempt(action) } : undefined,
    );
  }
}
