import { Component, type ReactNode } from 'react';
import { Failure } from './Failure';

/** Keeps a part that fails to draw from taking the whole page with it. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <Failure
        message="This part could not be drawn. Your market is intact."
        onRetry={() => this.setState({ failed: false })}
      />
    );
  }
}
