import { useState } from 'react';

/** The earlier value for as long as it is the same, so that work keyed on it is not done again. */
export function useStable<Value>(value: Value, same: (a: Value, b: Value) => boolean): Value {
  const [kept, setKept] = useState({ value });
  if (same(kept.value, value)) return kept.value;
  setKept({ value });
  return value;
}
