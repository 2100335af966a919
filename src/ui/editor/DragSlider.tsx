import { Slider } from '@mui/material';
import { tickStep } from 'd3';
import { useState, type ReactNode } from 'react';
import { rounded } from '../../engine/numerics/text';

interface Props {
  name: string;
  value: number;
  /** The largest value among sliders that should share a scale. */
  largest?: number;
  color?: string;
  /** Whether it stops one step short of 0. */
  positive?: boolean;
  size?: 'small' | 'medium';
  onChange: (value: number) => void;
  onRelease?: () => void;
}

const STEPS = 100;
/** A value this many times smaller than the largest could not be dragged on the shared scale, and gets its own. */
const DWARFED = 100;

/** The first of 1, 2, 5, 10, … that leaves room to drag upwards. */
function reachFor(value: number): number {
  const wanted = value > 0 ? 1.6 * value : 10;
  const decade = 10 ** Math.floor(Math.log10(wanted));
  return decade * ([1, 2, 5].find((multiple) => multiple * decade >= wanted) ?? 10);
}

/** A slider for a number of any size. Its range changes only once the value has all but run out of it, and never in a drag. */
export function DragSlider({
  name,
  value,
  largest = value,
  color,
  positive,
  size = 'small',
  onChange,
  onRelease,
}: Props): ReactNode {
  const leading = value > 0 && value * DWARFED < largest ? value : Math.max(value, largest);
  const [reach, setReach] = useState(reachFor(leading));
  const [isHeld, setHeld] = useState(false);
  const wanted = leading > 0.97 * reach || leading < 0.08 * reach ? reachFor(leading) : reach;
  if (!isHeld && wanted !== reach) setReach(wanted);
  const step = tickStep(0, reach, STEPS);
  return (
    <Slider
      size={size}
      aria-label={name}
      value={value}
      min={positive ? step : 0}
      max={reach}
      step={step}
      shiftStep={10 * step}
      onChange={(_, moved) => {
        setHeld(true);
        onChange(Number(rounded(moved, 10)));
      }}
      onChangeCommitted={() => {
        setHeld(false);
        onRelease?.();
      }}
      sx={{ color, flex: '1 1 4rem', mx: 1, py: '13px !important', '*': { transition: 'none !important' } }}
    />
  );
}
