import { useLayoutEffect, useRef, type RefObject } from 'react';

const SIZES = ['100%', '94%', '88%', '82%', '76%', '70%'];

/** Shrinks a box's type until its contents fit. A text too long for the smallest size is left to scroll. */
export function useFittedType(isWanted: boolean, contents: string): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box || !isWanted) return;
    const fit = (): void => {
      for (const size of SIZES) {
        box.style.fontSize = size;
        if (box.scrollHeight <= box.clientHeight) return;
      }
    };
    fit();
    void document.fonts.ready.then(fit);
    window.addEventListener('resize', fit);
    return () => {
      window.removeEventListener('resize', fit);
      box.style.fontSize = '';
    };
  }, [isWanted, contents]);
  return ref;
}
