import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { reloadIfReachable } from '../../../state/loading';
import { NOT_LOADED } from '../../../state/notices';

/** Stands where a part should be. One that could not be loaded has a way to try again. */
export function Failure({ message, onRetry }: { message: string; onRetry?: () => void }): ReactNode {
  const retry = onRetry ?? (message === NOT_LOADED ? () => void reloadIfReachable() : undefined);
  return (
    <Alert severity="error" sx={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
      {message}{' '}
      {retry && (
        <Button color="inherit" variant="outlined" sx={{ py: 0.25 }} onClick={retry}>
          Try again
        </Button>
      )}
    </Alert>
  );
}
