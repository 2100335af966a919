import { Alert, Box, Button } from '@mui/material';
import { memo, type ReactNode } from 'react';
import { formatNumber } from '../../../formats/text/numberText';
import { solve, type Solving } from '../../../state/run/solutions';
import { useShown, useSolution } from '../../common/hooks/shown';
import { COLUMN } from '../../common/styles';
import { Checker } from './Checker';
import { exactColumns, useRunColumn } from './columns';
import { Comparisons } from './Comparisons';
import { OwnAnswer } from './OwnAnswer';
import { WhoGetsWhat } from './WhoGetsWhat';

const Answer = memo(OwnAnswer);

function fisherSentence({ fisher, gale, status }: Solving): string {
  if (fisher === undefined)
    return status === 'stopped' ? 'The search for Fisher’s was stopped.' : 'Fisher’s is being sought.';
  if (fisher === null)
    return 'Fisher’s was not found. That search can fail, and it does not mean that none exists.';
  return gale?.checks.fisher.holds
    ? 'Here it is a Fisher equilibrium too.'
    : 'Fisher’s differs from it, since Gale’s consumers leave money unspent.';
}

function Certificate({ solution }: { solution?: Solving }): ReactNode {
  const gale = solution?.gale?.outcome;
  const again = solution?.status === 'stopped' && (
    <Button color="inherit" sx={{ flex: 'none' }} onClick={() => void solve(solution.market, true)}>
      Solve again
    </Button>
  );
  if (!solution || !gale) {
    return (
      <Alert role="note" severity="info" action={again} sx={{ py: 0 }}>
        {again ? 'The solver was stopped before it had an answer.' : 'Finding the exact equilibrium…'}
      </Alert>
    );
  }
  // The gap is rounded up to a power of ten, so that "at most" is true.
  const gap = formatNumber(Number(`1e${Math.ceil(Math.log10(Math.max(gale.certifiedGap, 1e-12)))}`));
  return (
    <Alert role="note" severity={gale.certified ? 'success' : 'warning'} action={again} sx={{ py: 0 }}>
      {gale.certified
        ? `Gale’s equilibrium is proved: its certified gap is at most ${gap}.`
        : `Gale’s equilibrium is not proved. The best answer found has a certified gap of ${formatNumber(gale.certifiedGap, 2)}, so do not take it as exact. Less extreme numbers may help.`}{' '}
      {fisherSentence(solution)}
    </Alert>
  );
}

export default function EquilibriumTab(): ReactNode {
  const shown = useShown();
  const { market, focus } = shown;
  const solution = useSolution(market);
  const columns = [useRunColumn(shown), ...exactColumns(solution)];
  return (
    <Box sx={COLUMN}>
      <Certificate solution={solution} />
      <WhoGetsWhat market={market} focus={focus} columns={columns} />
      <Box sx={{ columnWidth: '21rem', columnGap: 1, mb: -1 }}>
        <Comparisons market={market} columns={columns} ambiguity={solution?.gale?.ambiguity} />
      </Box>
      <Box
        sx={{
          display: 'grid',
          gap: 1,
          alignItems: 'start',
          gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 30rem), 1fr))',
        }}
      >
        <Checker market={market} columns={columns} />
        <Answer market={market} />
      </Box>
    </Box>
  );
}
