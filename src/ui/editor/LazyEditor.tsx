import { type ReactNode } from 'react';
import { useAfterFirstChart } from '../common/loading/afterFirstChart';
import { Boundary } from '../common/loading/Boundary';
import { onDemand } from '../common/loading/onDemand';

const Editor = onDemand(() => import('./Editor'));

export function LazyEditor(): ReactNode {
  return (
    useAfterFirstChart() && (
      <Boundary>
        <Editor />
      </Boundary>
    )
  );
}
