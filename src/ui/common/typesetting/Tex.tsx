import { Box } from '@mui/material';
import { lazy, Suspense, type ReactNode } from 'react';

/** Without the typesetter, as when the connection has dropped, the page goes on without its formulas. */
const Typeset = lazy(() =>
  import('./Typeset').catch(() => ({ default: (): ReactNode => 'Reload to see this formula.' })),
);

/** A typeset formula. `tex` is built from numbers and symbols alone, never from someone's text. */
export function Tex({ tex }: { tex: string }): ReactNode {
  return (
    <Box
      tabIndex={tex.length > 60 ? 0 : undefined}
      sx={{
        minHeight: '1.7em',
        py: 0.25,
        overflow: 'auto hidden',
        position: 'relative',
        '.katex': { fontSize: '1.1em' },
      }}
    >
      <Suspense>
        <Typeset tex={tex} />
      </Suspense>
    </Box>
  );
}
