import { LoadError } from '../engine/market/problem';
import { NOT_LOADED, notify } from './notices';
import { writeAddress } from './saving/address';
import { saveOwnMarket } from './saving/autosave';
import { readItem, writeItem } from './saving/storage';

const RESUME = 'resume';
const failedBefore = new WeakSet<object>();

/**
 * A browser may remember a failed script, and after an update of the site the old one is gone, so only a fresh page is
 * sure to work. It is not asked for while the site is out of reach, which would lose this one. `resume` is for the new page.
 */
export async function reloadIfReachable(resume: string | null = null): Promise<void> {
  const response = await fetch(location.href, { method: 'HEAD', cache: 'no-store' }).catch(() => null);
  if (!response?.ok)
    return notify('error', 'The site is still out of reach. What is on screen keeps working.', {
      label: 'Try again',
      run: () => void reloadIfReachable(resume),
    });
  saveOwnMarket();
  writeAddress();
  writeItem(RESUME, resume, 'sessionStorage');
  location.reload();
}

export const tellNotLoaded = (): void =>
  notify('error', NOT_LOADED, { label: 'Try again', run: () => void reloadIfReachable() });

/** What the page before this one was asked to open. */
export function takeResume(): string | null {
  const resume = readItem(RESUME, 'sessionStorage');
  writeItem(RESUME, null, 'sessionStorage');
  return resume;
}

/** Fetches a part that the user asked for. If it fails a second time, the page is loaded afresh. Rejects with `LoadError`. */
export async function loadPart<Part>(fetchPart: () => Promise<Part>, resume?: string): Promise<Part> {
  try {
    return await fetchPart();
  } catch {
    if (failedBefore.has(fetchPart)) await reloadIfReachable(resume);
    failedBefore.add(fetchPart);
    throw new LoadError();
  }
}
