import ArrowDropDown from '@mui/icons-material/ArrowDropDown';
import { Button, IconButton, ListItemText, Menu, MenuItem } from '@mui/material';
import { useState, type MouseEvent, type ReactNode } from 'react';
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
  /** Shown in place of the label. */
  icon?: ReactNode;
  /** Called only when the menu is open. */
  entries: () => MenuEntry[];
}

export function MenuButton({ label, icon, entries }: Props): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const opener = {
    'aria-haspopup': 'menu' as const,
    'aria-expanded': anchor !== null,
    onClick: (event: MouseEvent<HTMLElement>) => setAnchor(event.currentTarget),
  };
  return (
    <>
      {icon ? (
        <IconButton aria-label={label} title={label} sx={{ flex: 'none' }} {...opener}>
          {icon}
        </IconButton>
      ) : (
        <Button
          color="inherit"
          endIcon={<ArrowDropDown />}
          sx={{ flex: 'none', '.MuiButton-endIcon': { ml: 0 } }}
          {...opener}
        >
          {label}
        </Button>
      )}
      {anchor && (
        <Menu
          open
          anchorEl={anchor}
          onClose={() => setAnchor(null)}
          slotProps={{ list: { 'aria-label': label, dense: true } }}
        >
          {entries().map((entry, place) => (
            <MenuItem
              key={place}
              disabled={entry.disabled}
              divider={entry.endsGroup}
              sx={{ whiteSpace: 'normal', maxWidth: '26rem' }}
              onClick={() => {
                setAnchor(null);
                void attempt(entry.run);
              }}
            >
              <ListItemText primary={entry.label} secondary={entry.note} />
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}
