import { Alert, Button } from '@mui/material';
import { Component, Suspense, type ReactNode } from 'react';

/** Keeps a part that fails to load or to draw from taking the whole page with it. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return <Suspense>{this.props.children}</Suspense>;
    return (
      <Alert severity="error" action={<Button onClick={() => location.reload()}>Reload</Button>}>
        This part could not be loaded or drawn. Your market is intact. Check the connection, and reload.
      </Alert>
    );
  }
}
