import { createContext, useContext } from 'react';
import type { Focus } from '../../worker/focus';
import { PALETTES, type Palette } from './palettes';

/** What pictures are drawn with. They carry these as attributes, so that an export needs no style sheet. */
export interface Ink extends Palette {
  fontSize: number;
  lineWidth: number;
  /** Set where a view must fit the room that it is given, with no scrolling: in Present mode, and beside a lesson on a phone. */
  tight: boolean;
  /** Set where it is tight and a lesson speaks for the figure, which then goes without its caption and its controls. */
  bare: boolean;
}

export const InkContext = createContext<Ink>({
  ...PALETTES.light,
  fontSize: 12,
  lineWidth: 2,
  tight: false,
  bare: false,
});
export const useInk = (): Ink => useContext(InkContext);

/** Those in focus have a colour each, the same in every view, and the rest are grey. */
export function colorOf(ink: Ink, focus: Focus, kind: keyof Focus, index: number): string {
  return ink[kind][focus[kind].indexOf(index)] ?? ink.muted;
}
