import { lazy, type ComponentType } from 'react';
import type { Tab } from '../../formats/scene/view';
import { ChartsTab } from '../charts/ChartsTab';
import { LazyEditor } from '../editor/LazyEditor';

export const GeometryTab = lazy(() => import('../views/geometry/GeometryTab'));

export const TAB_ENTRIES: Record<Tab, { label: string; Content: ComponentType }> = {
  market: { label: 'Market', Content: LazyEditor },
  charts: { label: 'Charts', Content: ChartsTab },
  round: { label: 'This round', Content: lazy(() => import('../views/round/RoundTab')) },
  equilibrium: { label: 'Equilibrium', Content: lazy(() => import('../views/equilibrium/EquilibriumTab')) },
  geometry: { label: 'Geometry', Content: GeometryTab },
  compare: { label: 'Compare', Content: lazy(() => import('../views/compare/CompareTab')) },
};
