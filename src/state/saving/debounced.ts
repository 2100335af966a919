export interface Debounced {
  (): void;
  /** Does now what is waiting to be done, if anything. */
  flush(): void;
  cancel(): void;
}

export function debounced(action: () => void, milliseconds: number): Debounced {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = (): void => {
    clearTimeout(timer);
    timer = undefined;
  };
  const flush = (): void => {
    if (timer === undefined) return;
    cancel();
    action();
  };
  const soon = (): void => {
    cancel();
    timer = setTimeout(flush, milliseconds);
  };
  return Object.assign(soon, { flush, cancel });
}
