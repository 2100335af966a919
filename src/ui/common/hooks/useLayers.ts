import type { LayerName } from '../../../formats/scene/view';
import { useIsAsking } from '../../../state/lessons/teaching';
import { setView, useView } from '../../../state/view';

export interface Layer {
  isOn: boolean;
  toggle: () => void;
}

/** A view's layers, from their defaults and the departures that the link or the lesson step holds. */
export function useLayers<Name extends LayerName>(defaults: Record<Name, boolean>): Record<Name, Layer> {
  const departures = useView(({ layers }) => layers)?.split(',') ?? [];
  const layerOf = (name: Name): Layer => {
    const isOn = departures.includes(name) || (defaults[name] && !departures.includes(`no-${name}`));
    const others = departures.filter((other) => other !== name && other !== `no-${name}`);
    return { isOn, toggle: () => setView({ layers: [...others, isOn ? `no-${name}` : name].join() }) };
  };
  return Object.fromEntries((Object.keys(defaults) as Name[]).map((name) => [name, layerOf(name)])) as Record<
    Name,
    Layer
  >;
}

/** Whether a run is set against Fisher's equilibrium, where that differs. It could answer a lesson's question. */
export function useShowsFisher(): boolean {
  const isAsking = useIsAsking();
  return useLayers({ fisher: true }).fisher.isOn && !isAsking;
}
