import { Alert, Box, Button, LinearProgress, type AlertColor } from '@mui/material';
import { useMemo, type ReactNode } from 'react';
import { algorithmOf, ALGORITHMS } from '../../engine/dynamics/algorithms';
import { isWithin } from '../../engine/equilibrium/certificate';
import { describeProblem } from '../../formats/market/describeProblem';
import { formatCount } from '../../formats/text/numberText';
import { setValue } from '../../state/market/edits';
import { edit, useMarket } from '../../state/market/market';
import { pause, usePlayer, type Shown } from '../../state/run/player';
import { stopSolving } from '../../state/run/solutions';
import { useTeaching } from '../../state/lessons/teaching';
import { useView } from '../../state/view';
import { schedulesInUse } from '../charts/schedules';
import { provedGale, useShown, useSolution } from '../common/hooks/shown';
import { ROW } from '../common/styles';
import { listed, shortened } from '../common/words';
import { concavityOf } from '../editor/concavity';
import { GlossedText } from '../lessons/GlossedText';
import { closeness } from './closeness';

function Remark({
  severity,
  action,
  children,
}: {
  severity: AlertColor;
  action?: [string, () => void];
  children: ReactNode;
}): ReactNode {
  return (
    <Alert
      severity={severity}
      role="note"
      icon={false}
      sx={{ py: 0, px: 1, mt: 0.5, overflowWrap: 'anywhere', '.MuiAlert-message': { py: 0.5 } }}
    >
      {children}{' '}
      {action && (
        <Button color="inherit" onClick={action[1]} sx={{ py: 0, textDecoration: 'underline' }}>
          {action[0]}
        </Button>
      )}
    </Alert>
  );
}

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
  const { goal, playing, until } = usePlayer();
  const solution = useSolution(market);
  const problem = useMarket(
    ({ problems, draft }) => problems[0] && describeProblem({ ...problems[0], fix: undefined }, draft),
  );
  const inLesson = useTeaching(({ lesson }) => lesson !== null);
  const isPredicting = useTeaching(
    ({ lesson, step, predictions }) => !!lesson?.steps[step].question && !(step in predictions),
  );
  const presenting = useView(({ mode }) => mode === 'present');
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
  const progress = solution?.progress;

  return (
    <Box sx={{ px: { xs: 1, md: 1.5 }, pt: 0.75, fontSize: '0.9rem' }}>
      <Box
        role="status"
        aria-label="How close to equilibrium"
        aria-live={playing ? 'off' : 'polite'}
        data-round={report.round}
        data-passing={shown.passing || undefined}
        sx={{ minHeight: { xs: '4.5em', sm: '3em', lg: presenting ? '3em' : '1.5em' } }}
      >
        {algorithm !== ALGORITHMS.auction && <b>{algorithm.label}. </b>}
        {isPredicting ? (
          'Make your prediction first: this line could give the answer away.'
        ) : (
          <GlossedText
            text={closeness(report, algorithm.averages, provedGale(solution), solution?.gale?.ambiguity)}
          />
        )}
      </Box>
      {shown.passing && goal > report.round && (
        <Remark severity="info" action={['Stop here', pause]}>
          Showing round {formatCount(report.round)}, on the way to round {formatCount(goal)}.
        </Remark>
      )}
      {progress && (
        <Box sx={ROW}>
          Finding {progress.stage === 'gale' ? 'Gale’s' : 'Fisher’s'} equilibrium
          <LinearProgress
            aria-label="Progress of the exact solver"
            variant="determinate"
            value={100 * progress.share}
            sx={{ flex: 1 }}
          />
          <Button onClick={stopSolving}>Cancel</Button>
        </Box>
      )}
      {problem && <Remark severity="error">Showing the last valid market. {shortened(problem, 170)}</Remark>}
      {warning && <Remark severity="warning">{warning}</Remark>}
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
