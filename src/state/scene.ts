import type { Scene } from '../formats/scene/link';
import type { Draft } from './market/draft';
import { amend, replaceMarket, useMarket } from './market/market';
import { openingRound, seek, usePlayer } from './run/player';
import { asShownNow, useView } from './view';

export function currentScene(): Required<Scene> {
  return { market: useMarket.getState().market, round: usePlayer.getState().goal, view: useView.getState() };
}

/** A scene with no view of its own, such as an example, keeps the tab and the way it is shown. */
export function showScene({ market, round, view }: Scene, slot: string | null = null, draft?: Draft): void {
  const { tab, figure, axis, mode, chart } = useView.getState();
  amend({ left: { round: usePlayer.getState().goal, view: useView.getState() } });
  replaceMarket(market, slot, draft);
  seek(round ?? openingRound(market));
  useView.setState(
    view ?? asShownNow({ tab, figure, axis, chart: mode === 'present' ? chart : undefined }),
    true,
  );
}
