import { FormControl, FormHelperText, InputLabel, type SxProps } from '@mui/material';
import { useId, type ReactNode } from 'react';

interface Props {
  label: string;
  problem?: string | null;
  sx?: SxProps;
  /** Draws the outlined input with these. */
  children: (input: { id: string; label: string; notched: true; 'aria-describedby'?: string }) => ReactNode;
}

/** A label and an error message around an input. MUI's TextField would bring all its variants into the first download. */
export function Labelled({ label, problem, sx, children }: Props): ReactNode {
  const id = useId();
  const problemId = problem ? `${id}-problem` : undefined;
  return (
    <FormControl size="small" error={Boolean(problem)} sx={sx}>
      <InputLabel shrink htmlFor={id}>
        {label}
      </InputLabel>
      {children({ id, label, notched: true, 'aria-describedby': problemId })}
      {problem && (
        <FormHelperText id={problemId} role="alert">
          {problem}
        </FormHelperText>
      )}
    </FormControl>
  );
}
