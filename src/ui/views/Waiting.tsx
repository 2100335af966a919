import { Alert } from '@mui/material';
import type { ReactNode } from 'react';

/** Stands in for a view whose numbers are still being worked out, or could not be. */
export function Waiting({ failure }: { failure?: string }): ReactNode {
  return (
    <Alert role="note" severity={failure ? 'error' : 'info'} aria-busy={!failure}>
      {failure ?? 'Working it out…'}
    </Alert>
  );
}
