/** Play goes on after this long, should nothing on the page be drawing rounds. */
const PATIENCE_MILLISECONDS = 1000;

let release = (): void => {};

/** Settles once the page has drawn its next round. */
export const nextDrawing = (): Promise<void> =>
  new Promise((resolve) => {
    release = resolve;
    setTimeout(resolve, PATIENCE_MILLISECONDS);
  });

export const reportDrawing = (): void => release();
