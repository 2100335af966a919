import { IconButton } from '@mui/material';
import type { MouseEventHandler, ReactNode } from 'react';

interface Props {
  label: string;
  onClick: MouseEventHandler<HTMLButtonElement>;
  /** Dimmed and inert, but still in the tab order, so that the keyboard's place is not lost. */
  disabled?: boolean;
  children: ReactNode;
}

export function IconAction({ label, onClick, disabled, children }: Props): ReactNode {
  return (
    <IconButton
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
      sx={{ opacity: disabled ? 0.4 : 1, flex: 'none' }}
    >
      {children}
    </IconButton>
  );
}
