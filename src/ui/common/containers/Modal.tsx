import Close from '@mui/icons-material/Close';
import { Dialog, DialogActions, DialogContent, DialogTitle, type Breakpoint } from '@mui/material';
import { useId, type ReactNode } from 'react';
import { useIsNarrow } from '../../theme/mode';
import { IconAction } from '../controls/IconAction';
import { COLUMN, ROW } from '../styles';

interface Props {
  title: string;
  onClose: () => void;
  width?: Breakpoint;
  actions?: ReactNode;
  children: ReactNode;
}

export function Modal({ title, onClose, width = 'sm', actions, children }: Props): ReactNode {
  const id = useId();
  return (
    <Dialog open fullWidth maxWidth={width} fullScreen={useIsNarrow()} onClose={onClose} aria-labelledby={id}>
      <DialogTitle
        id={`${id}-bar`}
        sx={{ ...ROW, justifyContent: 'space-between', overflowWrap: 'anywhere', py: 1.5 }}
      >
        <span id={id}>{title}</span>
        <IconAction label="Close" onClick={onClose}>
          <Close />
        </IconAction>
      </DialogTitle>
      <DialogContent
        dividers
        tabIndex={0}
        sx={{ ...COLUMN, gap: 2, px: { xs: 2, md: 3 }, '> *': { flex: 'none' } }}
      >
        {children}
      </DialogContent>
      {actions && <DialogActions sx={{ flexWrap: 'wrap', gap: 1 }}>{actions}</DialogActions>}
    </Dialog>
  );
}
