import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { Failure } from '../common/loading/Failure';

/** Stands in for a view whose numbers are still being worked out, or could not be. */
export function Waiting({ failure }: { failure?: string }): ReactNode {
  if (failure) return <Failure message={failure} />;
  return (
    <Alert role="note" severity="info" aria-busy>
      Working it out…
    </Alert>
  );
}
