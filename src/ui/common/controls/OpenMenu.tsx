import { ListItemText, Menu, MenuItem } from '@mui/material';
import type { ReactNode } from 'react';
import { attempt } from '../attempt';

export interface MenuEntry {
  label: string;
  note?: string;
  run: () => unknown;
  disabled?: boolean;
  /** Draws a line under it. */
  endsGroup?: boolean;
}

interface Props {
  label: string;
  anchor: HTMLElement;
  entries: MenuEntry[];
  onClose: () => void;
}

export default function OpenMenu({ label, anchor, entries, onClose }: Props): ReactNode {
  return (
    <Menu open anchorEl={anchor} onClose={onClose} slotProps={{ list: { 'aria-label': label, dense: true } }}>
      {entries.map((entry, place) => (
        <MenuItem
          key={place}
          disabled={entry.disabled}
          divider={entry.endsGroup}
          sx={{ whiteSpace: 'normal', maxWidth: '26rem' }}
          onClick={() => {
            onClose();
            void attempt(entry.run);
          }}
        >
          <ListItemText primary={entry.label} secondary={entry.note} />
        </MenuItem>
      ))}
    </Menu>
  );
}
