import { Slider } from '@mui/material';
import { tickStep } from 'd3';
import { useState, type ReactNode } from 'react';
import { rounded } from '../../engine/numerics/text';

interface Props {
  name: string;
  value: number;
  color?: string;
  /** Whether it stops one step short of 0. */
  positive?: boolean;
  onChange: (value: number) => void;
  onRelease?: () => void;
}

const STEPS = 100;

function reachFor(value: number): number {
  const wanted = value > 0 ? 3 * value : 10;
  const unit = tickStep(0, wanted, 4);
  return Math.ceil(wanted / unit) * unit;
}

/** A slider for a number of any size. Its range follows the value, but never in the middle of a drag. */
export function DragSlider({ name, value, color, positive, onChange, onRelease }: Props): ReactNode {
  const [reach, setReach] = useState(() => reachFor(value));
  const [dragging, setDragging] = useState(false);
  if (!dragging && value > 0 && (value >= reach || value < reach / 25)) setReach(reachFor(value));
  const step = tickStep(0, reach, STEPS);
  return (
    <Slider
      size="small"
      aria-label={name}
      value={value}
      min={positive ? step : 0}
      max={reach}
      step={step}
      shiftStep={10 * step}
      onChange={(_, moved) => {
        setDragging(true);
        onChange(Number(rounded(moved, 10)));
      }}
      onChangeCommitted={() => {
        setDragging(false);
        onRelease?.();
      }}
      sx={{ color, flex: '1 1 4rem', mx: 1, py: '13px !important', '*': { transition: 'none !important' } }}
    />
  );
}
