import { Alert, Button, type AlertColor } from '@mui/material';
import type { ReactNode } from 'react';

export function Remark({
  severity,
  action,
  children,
}: {
  severity: AlertColor;
  action?: [string, () => void];
  children: ReactNode;
}): ReactNode {
  return (
    <Alert
      severity={severity}
      role="note"
      icon={false}
      sx={{
        py: 0,
        px: 1,
        fontSize: '0.9em',
        mt: 0.5,
        overflowWrap: 'anywhere',
        '.MuiAlert-message': { py: 0.5 },
      }}
    >
      {children}{' '}
      {action && (
        <Button
          color="inherit"
          onClick={action[1]}
          sx={{
            py: 0,
            fontSize: 'inherit',
            lineHeight: 'inherit',
            verticalAlign: 'baseline',
            textDecoration: 'underline',
          }}
        >
          {action[0]}
        </Button>
      )}
    </Alert>
  );
}
