import { Immer } from 'immer';
import { temporal } from 'zundo';
import { create } from 'zustand';
import { EXAMPLES } from '../../engine/market/examples';
import { sizeProblem } from '../../engine/market/limits';
import type { Market } from '../../engine/market/market';
import type { Problem } from '../../engine/market/problem';
import type { View } from '../../formats/scene/view';
import { readDraft, type Draft } from './draft';
import type { Edit } from './edits';
import { notify } from '../notices';

export interface MarketState {
  draft: Draft;
  /** The last valid market that the draft spelled. It keeps running while a field is half typed. */
  market: Market;
  problems: Problem[];
  /** The autosave that holds this line of edits; null until there is work to lose. */
  slot: string | null;
  /** In the undo history only: what else was on screen when another market was opened over this one. */
  left?: { round: number; view: View };
}

const UNDO_STEPS = 200;
/** Freezing would walk the whole of a large market at its first edit. */
const immer = new Immer({ autoFreeze: false });

export const newId = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);

export const useMarket = create<MarketState>()(
  temporal(
    (): MarketState => ({ draft: EXAMPLES[0].market, market: EXAMPLES[0].market, problems: [], slot: null }),
    { limit: UNDO_STEPS },
  ),
);

/** A change that is no step for undo. */
export function amend(change: Partial<MarketState>): void {
  const history = useMarket.temporal.getState();
  history.pause();
  useMarket.setState(change);
  history.resume();
}

let openGesture: string | undefined;

/** Edits that name the same gesture, such as one drag or the typing in one field, are undone together. */
export function edit(change: Edit, gesture?: string): void {
  const before = useMarket.getState();
  const draft = immer.produce(before.draft, change);
  if (draft === before.draft) return;
  const tooLarge = sizeProblem(draft.consumers.length, draft.goods.length, draft.producers.length);
  if (tooLarge) return notify('error', `That change was not made. ${tooLarge}`);

  const { market, problems } = readDraft(draft);
  const record = gesture !== undefined && gesture === openGesture ? amend : useMarket.setState;
  record({ draft, market: market ?? before.market, problems, slot: before.slot ?? newId() });
  openGesture = gesture;
}

export function endGesture(): void {
  openGesture = undefined;
}

/** `market` must be valid. This is one step for undo. */
export function replaceMarket(market: Market, slot: string | null = null, draft?: Draft): void {
  endGesture();
  useMarket.setState({
    market,
    slot,
    left: undefined,
    draft: draft ?? market,
    problems: draft ? readDraft(draft).problems : [],
  });
}
