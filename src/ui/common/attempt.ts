import { messageOf, notify } from '../../state/notices';

/** Does what a button asks, and tells the user if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notify('error', messageOf(error));
  }
}
