import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import type { Fix, Path } from '../../../engine/market/problem';
import { setValue } from '../../../state/market/edits';
import { edit } from '../../../state/market/market';
import { AS_TYPED } from '../Parts';

interface Props {
  id?: string;
  severity: 'error' | 'warning';
  /** Each is a button that writes its value at `path`. */
  offers?: { path: Path; fixes: readonly Fix[] };
  children: ReactNode;
}

export function Note({ id, severity, offers, children }: Props): ReactNode {
  return (
    <Box
      role={severity === 'error' ? 'alert' : 'status'}
      sx={{
        color: `${severity}.main`,
        fontSize: '0.82rem',
        lineHeight: 1.35,
        overflowWrap: 'anywhere',
        ...AS_TYPED,
      }}
    >
      <span id={id}>{children}</span>
      {offers?.fixes.map(({ value, note }, k) => (
        <Button
          key={k}
          variant="outlined"
          sx={{ display: 'block', mt: 0.5, textAlign: 'left', fontWeight: 400, lineHeight: 1.35 }}
          onClick={() => edit(setValue(offers.path, value))}
        >
          <b>Use {value}</b>: {note}
        </Button>
      ))}
    </Box>
  );
}
