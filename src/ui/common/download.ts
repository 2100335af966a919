const KEEP_URL_MILLISECONDS = 60_000;

/** A file name from someone's title. */
export function fileName(title: string | undefined, ending: string): string {
  const words = (title ?? '').toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['market'];
  return `${words.join('-').slice(0, 60)}${ending}`;
}

export function download(name: string, contents: Blob | string, type = 'text/plain'): void {
  const url = URL.createObjectURL(
    typeof contents === 'string' ? new Blob([contents], { type: `${type};charset=utf-8` }) : contents,
  );
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_URL_MILLISECONDS);
}
