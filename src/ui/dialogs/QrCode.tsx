import { useMemo, type ReactNode } from 'react';
import { encode } from 'uqr';

/** The format holds 2,953 bytes, but a code much denser than this cannot be scanned across a room. */
export const LONGEST_QR = 1500;

/** Always dark on light, which is what scanners expect. */
export function QrCode({ link }: { link: string }): ReactNode {
  const { size, d } = useMemo(() => {
    const { size, data } = encode(link, { ecc: 'L', border: 4 });
    return {
      size,
      d: data.flatMap((row, y) => row.flatMap((dark, x) => (dark ? `M${x},${y}h1v1h-1z` : []))).join(''),
    };
  }, [link]);
  return (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      style={{
        width: 'min(100%, max(45vw, 20rem), 100dvh - 11rem)',
        flex: 'none',
        alignSelf: 'start',
        background: '#fff',
      }}
    >
      <path d={d} fill="#000" />
    </svg>
  );
}
