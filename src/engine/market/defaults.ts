/**
 * Part of format version 1: stored markets leave these out and must replay the same run for ever.
 * A retuned default needs a new key or version; `frozenRuns.test.ts` holds the line.
 */
export const DEFAULTS = {
  algorithm: 'auction',
  headroom: 2,
  ties: 'equal',
  seed: 1,
  startBid: 0,
  confidenceScale: 1,
  confidenceExponent: 0.5,
  offset: 1,
} as const;
