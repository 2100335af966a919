/** In a page from the built-in server, this tag holds the address at which other devices reach it. */
export const PUBLIC_ADDRESS_TAG = 'fisher-gale-address';

/** Whether an address opens only on the computer where it was made. */
export const isLocalAddress = (address: string): boolean =>
  /^(file:|https?:\/\/(([\w-]+\.)*localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])([:/#]|$))/i.test(address);
