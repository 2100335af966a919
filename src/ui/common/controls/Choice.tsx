import { NativeSelect, OutlinedInput, type SxProps } from '@mui/material';
import type { ReactNode } from 'react';
import { Labelled } from './Labelled';

interface Props<Value> {
  label: string;
  /** A fuller name for screen readers. It must contain the label. */
  name?: string;
  value: Value;
  options: readonly (readonly [Value, string])[];
  onChange: (value: Value) => void;
  /** The note that says what is wrong with the choice. */
  problemId?: string;
  sx?: SxProps;
}

/** A drop-down list. The browser's own works best on phones and with long lists. */
export function Choice<Value extends string | number>({
  label,
  name,
  value,
  options,
  onChange,
  problemId,
  sx,
}: Props<Value>): ReactNode {
  return (
    <Labelled
      label={label}
      sx={{ minWidth: '6.5rem', maxWidth: '100%', select: { textOverflow: 'ellipsis' }, ...sx }}
    >
      {(input) => (
        <NativeSelect
          input={<OutlinedInput {...input} error={problemId !== undefined} aria-describedby={problemId} />}
          value={String(value)}
          onChange={({ target }) =>
            onChange((options.find(([option]) => String(option) === target.value) ?? options[0])[0])
          }
          inputProps={{ 'aria-label': name }}
        >
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </NativeSelect>
      )}
    </Labelled>
  );
}
