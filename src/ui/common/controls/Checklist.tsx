import { Box, Checkbox, FormControlLabel, type SxProps } from '@mui/material';
import type { ReactNode } from 'react';

interface Props<Value> {
  label: string;
  options: readonly Value[];
  textOf: (option: Value) => string;
  value: readonly Value[];
  /** Gets the ticked ones in the order of `options`. */
  onChange: (ticked: Value[]) => void;
  itemSx?: SxProps;
}

export function Checklist<Value extends string>({
  label,
  options,
  textOf,
  value,
  onChange,
  itemSx,
}: Props<Value>): ReactNode {
  return (
    <Box
      role="group"
      aria-label={label}
      sx={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(10rem, 1fr))' }}
    >
      {options.map((option) => (
        <FormControlLabel
          key={option}
          label={textOf(option)}
          sx={itemSx}
          control={
            <Checkbox
              size="small"
              checked={value.includes(option)}
              onChange={(_, ticked) =>
                onChange(options.filter((other) => (other === option ? ticked : value.includes(other))))
              }
            />
          }
        />
      ))}
    </Box>
  );
}
