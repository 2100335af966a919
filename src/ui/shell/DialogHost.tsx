import { createElement, lazy, type ComponentType, type ReactNode } from 'react';
import { Boundary } from '../common/loading/Boundary';
import { useDialog, type DialogName } from './dialogs';

const DIALOGS: Record<DialogName, ComponentType> = {
  open: lazy(() => import('../dialogs/OpenDialog')),
  library: lazy(() => import('../dialogs/LibraryDialog')),
  export: lazy(() => import('../dialogs/ExportDialog')),
  share: lazy(() => import('../dialogs/ShareDialog')),
  random: lazy(() => import('../dialogs/RandomDialog')),
  author: lazy(() => import('../lessons/AuthorDialog')),
};

export function DialogHost(): ReactNode {
  const name = useDialog((state) => state.name);
  return name && <Boundary key={name}>{createElement(DIALOGS[name])}</Boundary>;
}
