import Close from '@mui/icons-material/Close';
import { Alert, Box, Button } from '@mui/material';
import { useEffect, type ReactNode } from 'react';
import { dismiss, useNotices, type Notice } from '../../state/notices';
import { IconAction } from '../common/controls/IconAction';

const FADE_MILLISECONDS = 8000;

function Banner({ notice }: { notice: Notice }): ReactNode {
  const { severity, text, action } = notice;
  useEffect(() => {
    if (severity === 'error' || severity === 'warning') return;
    const timer = setTimeout(() => dismiss(notice), FADE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [notice, severity]);
  const act = (): void => {
    dismiss(notice);
    action?.run();
  };
  return (
    <Alert
      severity={severity}
      square
      sx={{ py: 0, whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}
      action={
        <IconAction label="Close this message" onClick={() => dismiss(notice)}>
          <Close />
        </IconAction>
      }
    >
      {text}{' '}
      {action && (
        <Button color="inherit" variant="outlined" sx={{ py: 0.25 }} onClick={act}>
          {action.label}
        </Button>
      )}
    </Alert>
  );
}

/** Messages take room of their own, so that they cover no control. */
export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <Box sx={{ flex: 'none' }}>
      {notices.map((notice) => (
        <Banner key={notice.text} notice={notice} />
      ))}
    </Box>
  );
}
