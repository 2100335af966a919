import { Paper, Popper } from '@mui/material';
import type { ReactNode } from 'react';

const WITHIN_SCREEN = [{ name: 'preventOverflow', options: { padding: 8 } }];

/** A glossary entry, floating by its term. */
export default function Meaning({ anchor, text }: { anchor: HTMLElement; text: string }): ReactNode {
  return (
    <Popper open anchorEl={anchor} modifiers={WITHIN_SCREEN} sx={{ zIndex: 'tooltip', py: 0.5 }}>
      <Paper
        elevation={6}
        sx={{
          maxWidth: 'min(20rem, 100vw - 16px)',
          px: 1.25,
          py: 0.75,
          fontSize: '0.85rem',
          color: 'background.paper',
          bgcolor: 'text.primary',
        }}
      >
        {text}
      </Paper>
    </Popper>
  );
}
