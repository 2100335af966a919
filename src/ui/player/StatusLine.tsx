import { Box, Button } from '@mui/material';
import { useMemo, type ReactNode } from 'react';
import { algorithmOf, ALGORITHMS } from '../../engine/dynamics/algorithms';
import { isWithin } from '../../engine/equilibrium/certificate';
import { describeProblem } from '../../formats/market/describeProblem';
import { ambiguousFormulas } from '../../formats/market/ambiguousFormulas';
import { formatCount } from '../../formats/text/numberText';
import { setValue } from '../../state/market/edits';
import { edit, useMarket } from '../../state/market/market';
import { pause, usePlayer, type Shown } from '../../state/run/player';
import { priceTargets, stopSolving } from '../../state/run/solutions';
import { useIsAsking, useTeaching } from '../../state/lessons/teaching';
import { useView } from '../../state/view';
import { schedulesInUse } from '../charts/schedules';
import { equilibriaDiffer, targetName, useShown, useSolution } from '../common/hooks/shown';
import { useShowsFisher } from '../common/hooks/useLayers';
import { ROW } from '../common/styles';
import { listed, shortened } from '../common/words';
import { concavityOf } from '../editor/concavity';
import { GlossedText } from '../lessons/GlossedText';
import { closeness } from './closeness';
import { Remark } from './Remark';
import { TwoEquilibria } from './TwoEquilibria';

/** The paper's auction has used many rounds, or much work, and is still not there. */
function isSlow({ market, report }: Shown, until: number | null): boolean {
  const work = report.round * report.bids.length;
  return (
    algorithmOf(market) === ALGORITHMS.auction &&
    (report.round >= 100_000 || work >= 5e6) &&
    !isWithin(report, until ?? 1e-3)
  );
}

/** How close the market is to equilibrium, and whatever the viewer must know to trust the screen. */
export function StatusLine(): ReactNode {
  const shown = useShown();
  const { market, report } = shown;
  const { goal, playing, until, stopped } = usePlayer();
  const solution = useSolution(market);
  const problem = useMarket(
    ({ problems, draft }) => problems[0] && describeProblem({ ...problems[0], fixes: undefined }, draft),
  );
  const inLesson = useTeaching(({ lesson }) => lesson !== null);
  const isAsking = useIsAsking();
  const withFisher = useShowsFisher();
  const presenting = useView(({ mode }) => mode === 'present');
  const showsBoth = useView(({ tab }) => tab === 'equilibrium');
  const algorithm = algorithmOf(market);
  const warning = useMemo(
    () => schedulesInUse(market).find((schedule) => schedule.warning)?.warning,
    [market],
  );
  const assumed = useMemo(
    () =>
      market.consumers
        .filter((_, index) => concavityOf(market, index) === 'assumed')
        .map(({ name }) => shortened(name)),
    [market],
  );
  const [ambiguous, ...further] = useMemo(() => ambiguousFormulas(market, 2), [market]);
  const progress = solution?.progress;
  const { verdict, figures } = closeness(report, algorithm.averages, priceTargets(solution));
  const reason = stopped?.market === market && stopped.reason;
  const heading = reason === 'settled' && verdict === 'Close to' ? 'Settled at' : verdict;

  return (
    <Box
      sx={{
        flex: 'none',
        px: { xs: 1, md: 1.5 },
        pt: 0.75,
        fontSize: { xs: '0.875rem', md: presenting ? '0.9rem' : '1rem' },
        lineHeight: 1.35,
        // The font would set the x of 2x1 as a multiplication sign.
        fontVariantLigatures: 'no-contextual',
      }}
    >
      <Box
        role="status"
        aria-label="How close to equilibrium"
        aria-live={playing ? 'off' : 'polite'}
        data-round={report.round}
        data-passing={shown.passing || undefined}
        sx={{ minHeight: { xs: '4.05em', sm: '2.7em', lg: presenting && inLesson ? '2.7em' : '1.35em' } }}
      >
        {algorithm !== ALGORITHMS.auction && <b>{algorithm.label}. </b>}
        {isAsking ? (
          `Round ${formatCount(report.round)}. Make your prediction.`
        ) : (
          <>
            <b>
              {heading} {targetName(solution).replace(/^the /, '')}:
            </b>{' '}
            <GlossedText text={figures} />
            {reason === 'settled' && ' Play has stopped; press it to go on.'}
            {reason === 'asked' &&
              verdict !== 'Close to' &&
              ' “Run until” does not wait for prices; Play does.'}
            {reason === 'limit' &&
              ` Play has stopped after ${formatCount(report.round)} rounds; press it to go on.`}
          </>
        )}
      </Box>
      {solution && equilibriaDiffer(solution) && withFisher && !showsBoth && (
        <TwoEquilibria market={market} solution={solution} />
      )}
      {shown.passing && goal > report.round && (
        <Remark severity="info" action={['Stop here', pause]}>
          Showing round {formatCount(report.round)}, on the way to round {formatCount(goal)}.
        </Remark>
      )}
      {progress && (
        <Box sx={ROW}>
          Finding {progress.stage === 'gale' ? 'Gale’s' : 'Fisher’s'} equilibrium
          <progress aria-label="Progress of the exact solver" value={progress.share} style={{ flex: 1 }} />
          <Button onClick={stopSolving}>Cancel</Button>
        </Box>
      )}
      {problem && <Remark severity="error">Showing the last valid market. {shortened(problem, 170)}</Remark>}
      {warning && !(presenting && inLesson) && <Remark severity="warning">{warning}</Remark>}
      {ambiguous && (
        <Remark severity="warning">
          The formula of {shortened(ambiguous.name)} is read as {shortened(ambiguous.used.value, 50)}, not as{' '}
          {shortened(ambiguous.others[0].value, 50)}.{further.length > 0 && ' Others have two readings too.'}{' '}
          Choose in the editor.
        </Remark>
      )}
      {assumed.length > 0 && (
        <Remark severity="warning">
          Concavity is assumed, not proved, for {listed(assumed)}. The proofs shown here rest on it.
        </Remark>
      )}
      {!warning && !inLesson && !shown.passing && isSlow(shown, until) && (
        <Remark
          severity="info"
          action={['Use the faster auction', () => edit(setValue(['auction', 'algorithm'], 'restarted'))]}
        >
          The paper’s auction needs about a hundred times the rounds for each further digit.
        </Remark>
      )}
    </Box>
  );
}
