import ExpandLess from '@mui/icons-material/ExpandLess';
import ExpandMore from '@mui/icons-material/ExpandMore';
import { Box, Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { COLUMN } from '../styles';

export function Disclosure({
  label,
  startsOpen = false,
  staysOpen = false,
  children,
}: {
  label: string;
  startsOpen?: boolean;
  /** For as long as something inside needs mending. */
  staysOpen?: boolean;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  if (staysOpen && !open) setOpen(true);
  return (
    <Box sx={{ ...COLUMN, gap: '10px' }}>
      <Button
        color="inherit"
        aria-expanded={open}
        endIcon={open ? <ExpandLess /> : <ExpandMore />}
        onClick={() => setOpen(!open)}
        sx={{ alignSelf: 'start', ml: '-5px', fontSize: '0.95rem', fontWeight: 700 }}
      >
        {label}
      </Button>
      {open && children}
    </Box>
  );
}
