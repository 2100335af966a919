import { Box } from '@mui/material';
import { quantileSorted } from 'd3';
import { useMemo, type ReactNode } from 'react';
import type { Field, Point } from '../../../engine/geometry/field';
import type { Market } from '../../../engine/market/market';
import { range } from '../../../engine/numerics/vectors';
import { formatCount, formatNumber } from '../../../formats/text/numberText';
import { sameEconomy } from '../../../state/market/sameness';
import { setView, useView } from '../../../state/view';
import { provedGale, targetName, useShown, useSolution } from '../../common/hooks/shown';
import { useLayers } from '../../common/hooks/useLayers';
import { WRAPPING_ROW } from '../../common/styles';
import { useJob, type ViewJob } from '../../common/hooks/useJob';
import { useStable } from '../../common/hooks/useStable';
import { capitalised, shortened } from '../../common/words';
import { Figure } from '../../plot/Figure';
import { Clipped } from '../../plot/Frame';
import { polyline, sinceLastEntry } from '../../plot/paths';
import { Contour, Marker, Plane } from '../../plot/Plane';
import { useInk } from '../../theme/ink';
import { Misfit } from '../Misfit';
import { followedGoods, PairPickers } from '../Pickers';
import { Waiting } from '../Waiting';

const TITLE = 'Price landscape';
const MOST_PAIRS = 20_000;
const CONTOURS = 12;

interface Picture {
  market: Market;
  pair: [number, number];
  field: Field;
  lowest: Point;
  levels: number[];
}

/** Levels that enclose areas growing as squares, so that the rings are evenly spaced whatever the units. */
function levelsOf({ values }: Field): number[] {
  const sorted = [...values.filter(Number.isFinite).sort()];
  return range(CONTOURS).map((k) => quantileSorted(sorted, 0.95 * ((k + 1) / CONTOURS) ** 2) ?? NaN);
}

export function Landscape(): ReactNode {
  const { market } = useShown();
  const reason =
    market.goods.length < 2
      ? 'The landscape lies over the prices of two goods, and this market has one.'
      : market.consumers.length * market.goods.length > MOST_PAIRS &&
        `The landscape needs everyone’s demand at a thousand pairs of prices, which is too slow past ${formatCount(MOST_PAIRS)} consumer-good pairs.`;
  if (!reason) return <Contours />;
  return (
    <Misfit
      title={TITLE}
      reason={reason}
      offer={{ label: 'Show the charts', run: () => setView({ tab: 'charts' }) }}
      example="substitutes"
    />
  );
}

function Contours(): ReactNode {
  const shown = useShown();
  const { focus, samples } = shown;
  const ink = useInk();
  const market = useStable(shown.market, sameEconomy);
  const solution = useSolution(market);
  const layers = useLayers({ curves: true, run: true });
  const centre = provedGale(solution)?.prices;
  const offered = focus.goods.length > 1 ? focus.goods : [...market.goods.keys()];
  const [across, up] = followedGoods(offered, useView());
  const job = useMemo((): ViewJob<Picture> | null => {
    if (!centre) return null;
    return async (engine) => {
      const field = await engine.priceLandscape(market, centre, [across, up]);
      return {
        market,
        pair: [across, up],
        field,
        lowest: [centre[across], centre[up]],
        levels: levelsOf(field),
      };
    };
  }, [market, centre, across, up]);
  const { result, pending, failure } = useJob(job);

  if (!centre && solution?.status !== 'solving') {
    const offer = { label: 'See the Equilibrium tab', run: () => setView({ tab: 'equilibrium' }) };
    return (
      <Misfit
        title={TITLE}
        reason="The landscape is drawn around the exact equilibrium, which is not at hand."
        offer={offer}
      />
    );
  }
  if (!result) return <Waiting failure={failure} />;
  const { field, levels, lowest, pair } = result;
  const isCurrent = result.market === market && !pending;
  const names = pair.map((good) => shortened((isCurrent ? shown.market : result.market).goods[good]));
  const [xs, ys] = pair.map((good) => (isCurrent && samples[`price/${good}`]) || []);
  const path = Array.from(xs, (price, k): Point => [price, ys[k]]).filter(([, price]) => price !== undefined);
  const now = pair.map((good) => (isCurrent ? shown.report.prices[good] : NaN));
  const rest =
    market.goods.length > 2
      ? ' The other prices are held at equilibrium for the contours, though along the path they move.'
      : '';
  const prices = (point: readonly number[]): string =>
    point.map((price, k) => `${names[k]} ${formatNumber(price)}`).join(', ');

  return (
    <>
      {market.goods.length > 2 && (
        <Box sx={{ ...WRAPPING_ROW, pt: 0.5 }}>
          <PairPickers market={shown.market} pair={[across, up]} offered={offered} />
        </Box>
      )}
      <Figure
        title={TITLE}

        caption={`Equilibrium prices lie at the bottom of this bowl, whose height is the paper’s TLR(p). The run is drawn from where it last came into the picture.${rest}`}
        summary={`TLR is lowest at ${prices(lowest)}. The prices in round ${formatCount(shown.report.round)} are ${prices(now)}. From the inside out, the contours lie ${formatNumber(levels[0], 2)} to ${formatNumber(levels[CONTOURS - 1], 2)} above the lowest point.`}
        table={() => ({
          head: ['Round', ...names.map((name) => `Price of ${name}`)],
          rows: path.flatMap((point, k) =>
            k % Math.ceil(path.length / 40) === 0 || k === path.length - 1
              ? [[formatCount(samples.round[k]), ...point]]
              : [],
          ),
        })}
        legend={[
          {
            name:
              capitalised(targetName(solution)) +
              (pair.some((good) => solution?.gale?.ambiguity?.prices[good]) ? ' (one of many)' : ''),
            color: ink.text,
            mark: 'ring',
          },
          { name: 'Equal height', color: ink.muted, mark: 'line', layer: layers.curves },
          { name: 'The run’s prices', color: ink.accent, mark: 'dot', layer: layers.run },
        ]}
        sx={{ flex: 1 }}
      >
        <Plane
          corner={field.corner}
          xLabel={`Price of ${names[0]}`}
          yLabel={`Price of ${names[1]}`}
          stale={!isCurrent}
        >
          {(layout) => (
            <>
              <Clipped layout={layout}>
                {layers.curves.isOn &&
                  levels.map((level, k) => (
                    <Contour
                      key={k}
                      layout={layout}
                      field={field}
                      level={level}
                      stroke={ink.muted}
                      strokeWidth={0.6 * ink.lineWidth}
                      opacity={0.75}
                    />
                  ))}
                {layers.run.isOn && (
                  <path
                    d={polyline(sinceLastEntry(path, field.corner), layout.x, layout.y)}
                    stroke={ink.accent}
                    strokeWidth={ink.lineWidth}
                  />
                )}
              </Clipped>
              <Marker layout={layout} at={lowest} mark="ring" color={ink.text} size={1.4} />
              {layers.run.isOn && <Marker layout={layout} at={now} mark="dot" color={ink.accent} />}
            </>
          )}
        </Plane>
      </Figure>
    </>
  );
}
