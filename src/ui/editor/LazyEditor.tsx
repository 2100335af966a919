import { lazy, type ReactNode } from 'react';
import { useAfterFirstChart } from '../common/loading/afterFirstChart';
import { Boundary } from '../common/loading/Boundary';

const Editor = lazy(() => import('./Editor'));

export function LazyEditor(): ReactNode {
  return (
    useAfterFirstChart() && (
      <Boundary>
        <Editor />
      </Boundary>
    )
  );
}
