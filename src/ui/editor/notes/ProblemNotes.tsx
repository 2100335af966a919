import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Path } from '../../../engine/market/problem';
import { describeProblem } from '../../../formats/market/describeProblem';
import { setValue } from '../../../state/market/edits';
import { edit, useMarket } from '../../../state/market/market';
import { problemId, startsWith } from '../useField';

/** Says what to do about each bad field under a path. */
export function ProblemNotes({ under, most }: { under: Path; most?: number }): ReactNode {
  const problems = useMarket(
    useShallow((state) => state.problems.filter(({ path }) => startsWith(path, under)).slice(0, most)),
  );
  return problems.map(({ path, message, fix }) => (
    <Box
      key={problemId(path)}
      role="alert"
      sx={{ color: 'error.main', fontSize: '0.82rem', lineHeight: 1.35, overflowWrap: 'anywhere' }}
    >
      <span id={problemId(path)}>{describeProblem({ path, message }, useMarket.getState().draft)}</span>
      {fix && (
        <Button
          variant="outlined"
          sx={{ display: 'block', mt: 0.5, textAlign: 'left' }}
          onClick={() => edit(setValue(path, fix.value))}
        >
          Use {fix.value}: {fix.note}
        </Button>
      )}
    </Box>
  ));
}
