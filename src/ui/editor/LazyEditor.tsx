import { lazy, type ReactNode } from 'react';
import { useAfterFirstChart } from '../common/afterFirstChart';
import { Boundary } from '../common/Boundary';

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
