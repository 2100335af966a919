import { fragmentOfScreen } from '../../state/saving/address';
import { openDialog } from './dialogs';

export const OFFLINE_FILE = 'fisher-gale-lab.html';

/** In the offline file, this tag holds the link that it was downloaded at. */
export const ORIGIN_TAG = 'fisher-gale-origin';
const origin = document.querySelector<HTMLMetaElement>(`meta[name="${ORIGIN_TAG}"]`)?.content;

export const isOfflineFile = origin !== undefined;
export const builtInFragment = /#.*/.exec(origin ?? '')?.[0] ?? '';

/** A path on this disk is of no use to anyone else, so the offline file links to the site that it came from. */
export function appAddress(): string {
  return (location.protocol === 'file:' && origin ? origin : location.href).split('#')[0];
}

/** Says whether it worked: browsers refuse outside https, and when the page is not in front. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** Copies at once, since browsers allow it only straight after a click. What a presenter shares is for phones, so it opens as usual. */
export async function share(): Promise<void> {
  const fragment = fragmentOfScreen(false);
  openDialog('share', { copied: fragment !== null && (await copyText(appAddress() + fragment)) });
}
