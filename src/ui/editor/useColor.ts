import { useMarket } from '../../state/market/market';
import { useView } from '../../state/view';
import { focusOn, type Focus } from '../../worker/focus';
import { colorOf, useInk } from '../theme/ink';

/** The colour that a consumer or good of the editor's market has in the charts. */
export function useColor(kind: keyof Focus, index: number): string {
  const ink = useInk();
  const wanted = useView((view) => view[kind]);
  return useMarket(({ market }) => colorOf(ink, focusOn(market, { [kind]: wanted }), kind, index));
}
