import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { isLocalAddress } from '../../formats/scene/address';
import { appAddress } from '../shell/links';

/** Goes above every link, QR code and embed code that the app hands out. */
export function LocalWarning(): ReactNode {
  return (
    isLocalAddress(appAddress()) && (
      <Alert role="note" severity="warning" sx={{ py: 0 }}>
        <b>Links and codes made here open only on this computer.</b> For phones in the room, start the app
        with <code style={{ whiteSpace: 'nowrap' }}>--host 0.0.0.0</code>. For anyone else, put it on a web
        host.
      </Alert>
    )
  );
}
