import { ToggleButton, ToggleButtonGroup } from '@mui/material';
import type { ReactNode } from 'react';

interface Props<Value> {
  label: string;
  value: Value;
  options: readonly (readonly [Value, string])[];
  onChange: (value: Value) => void;
}

/** A few choices, all in sight. */
export function Switcher<Value extends string>({ label, value, options, onChange }: Props<Value>): ReactNode {
  return (
    <ToggleButtonGroup
      exclusive
      color="primary"
      aria-label={label}
      value={value}
      onChange={(_, chosen: Value | null) => chosen !== null && onChange(chosen)}
      sx={{
        bgcolor: 'background.paper',
        maxWidth: '100%',
        button: { lineHeight: 1.25, minHeight: 30, px: { xs: 0.75, sm: 1.25 } },
      }}
    >
      {options.map(([option, text]) => (
        <ToggleButton key={option} value={option}>
          {text}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
