import { Paper, Typography, type SxProps } from '@mui/material';
import type { ReactNode } from 'react';
import { COLUMN } from '../styles';

export function Card({
  title,
  sx,
  children,
}: {
  title: string;
  sx?: SxProps;
  children: ReactNode;
}): ReactNode {
  return (
    <Paper
      component="section"
      aria-label={title}
      variant="outlined"
      sx={{ ...COLUMN, p: 1.5, overflowWrap: 'anywhere', ...sx }}
    >
      <Typography variant="h2">{title}</Typography>
      {children}
    </Paper>
  );
}

export function Aside({ children }: { children: ReactNode }): ReactNode {
  return (
    <Typography variant="body2" color="textSecondary">
      {children}
    </Typography>
  );
}
