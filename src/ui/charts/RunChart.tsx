import CloseFullscreen from '@mui/icons-material/CloseFullscreen';
import OpenInFull from '@mui/icons-material/OpenInFull';
import { useMemo, type ReactNode } from 'react';
import { algorithmOf } from '../../engine/dynamics/algorithms';
import type { ChartName } from '../../formats/scene/view';
import { setView, useCursor, useView } from '../../state/view';
import { IconAction } from '../common/controls/IconAction';
import { provedGale, useShown, useSolution } from '../common/hooks/shown';
import { LineChart } from '../plot/LineChart';
import { useInk } from '../theme/ink';
import { CHARTS } from './charts';
import { roundAxis, zoomInUse, zoomTo } from './roundAxis';

const moveCursor = (round: number | null): void => useCursor.setState({ round });
const FILL = { flex: 1 };

/** One of the five charts of the run on screen. */
export function RunChart({ name }: { name: ChartName }): ReactNode {
  const shown = useShown();
  const ink = useInk();
  const view = useView();
  const solution = useSolution(shown.market);
  const cursor = useCursor(({ round }) => round);

  const spec = useMemo(() => {
    const { market, focus, report, detail } = shown;
    const zoom = zoomInUse(view.zoom, report.round);
    const samples = (zoom && detail?.zoom === zoom && detail.samples) || shown.samples;
    const input = {
      market,
      algorithm: algorithmOf(market),
      focus,
      samples,
      ink,
      gale: provedGale(solution),
      ambiguity: solution?.gale?.ambiguity,
    };
    return { ...CHARTS[name].build(input), x: roundAxis(view, report.round, samples.round) };
  }, [name, shown, solution, ink, view]);

  const enlarged = view.chart === name;
  const enlarge = useMemo(
    () => (
      <IconAction
        label={enlarged ? 'Show all charts' : `Enlarge: ${CHARTS[name].label}`}
        onClick={() => setView({ chart: enlarged ? undefined : name })}
      >
        {enlarged ? <CloseFullscreen fontSize="inherit" /> : <OpenInFull fontSize="inherit" />}
      </IconAction>
    ),
    [name, enlarged],
  );
  return (
    <LineChart
      spec={spec}
      pointing={{ cursor, onCursor: moveCursor, onZoom: zoomTo }}
      actions={view.mode ? null : enlarge}
      sx={FILL}
    />
  );
}
