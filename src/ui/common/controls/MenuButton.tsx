import ArrowDropDown from '@mui/icons-material/ArrowDropDown';
import { Button, IconButton } from '@mui/material';
import { useEffect, useState, type MouseEvent, type ReactNode } from 'react';
import { onDemand } from '../loading/onDemand';
import type { MenuEntry } from './OpenMenu';

const fetchMenu = () => import('./OpenMenu');
const OpenMenu = onDemand(fetchMenu);

export type { MenuEntry };

interface Props {
  label: string;
  /** Shown in place of the label. */
  icon?: ReactNode;
  /** Called only when the menu is open. */
  entries: () => MenuEntry[];
}

export function MenuButton({ label, icon, entries }: Props): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  // The first chart does not wait for the menus, but they are at hand before the connection can drop.
  useEffect(() => void fetchMenu().catch(() => undefined), []);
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
        <OpenMenu label={label} anchor={anchor} entries={entries()} onClose={() => setAnchor(null)} />
      )}
    </>
  );
}
