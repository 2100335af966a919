import { Box, TextField } from '@mui/material';
import { useMemo, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { LIMITS } from '../../../engine/market/limits';
import type { Market } from '../../../engine/market/market';
import { formatPercent } from '../../../formats/text/numberText';
import { readTypedNumber, type Typed } from '../../../formats/text/typedNumber';
import type { Examined } from '../../../worker/solution';
import { Aside, Card } from '../../common/containers/Card';
import { Choice } from '../../common/controls/Choice';
import { useJob, type ViewJob } from '../../common/hooks/useJob';
import { shortened } from '../../common/words';
import { Group } from '../../editor/Parts';
import { Misfit } from '../Misfit';
import { DEFINITION_NAMES, Tick } from './Checker';
import { DEFINITION_TITLES, failuresOf } from './conditions';

const MOST_PAIRS = 60;
const TOLERANCES = [0.01, 0.001, 1e-6].map((tolerance) => [tolerance, formatPercent(tolerance)] as const);

/** What was typed, by row and good; row 0 holds the prices. It outlives a visit to another tab. */
const useAnswer = create<Record<string, string>>(() => ({}));

function readEntry(text = ''): Typed {
  const typed = text.trim() === '' ? { value: 0 } : readTypedNumber(text);
  return 'value' in typed && !(Math.abs(typed.value) <= LIMITS.largest)
    ? { problem: 'The limit for a number is 1e15.' }
    : typed;
}

function Verdicts({
  market,
  examined,
  tolerance,
}: {
  market: Market;
  examined: Examined;
  tolerance: number;
}): ReactNode {
  return DEFINITION_NAMES.map((definition) => {
    const { holds, conditions } = examined.checks[definition];
    return (
      <Box
        key={definition}
        role="group"
        aria-label={`Your answer as ${DEFINITION_TITLES[definition]}`}
        sx={{ fontSize: '0.875rem', mb: 0.5 }}
      >
        <Tick holds={holds} /> <b>{DEFINITION_TITLES[definition]}</b>:{' '}
        {holds ? 'every condition holds.' : 'not an equilibrium.'}
        {!holds && (
          <Box component="ul" sx={{ m: 0, pl: 4 }}>
            {conditions
              .flatMap((condition) => failuresOf(condition, market, tolerance))
              .map((failure, k) => (
                <li key={k}>{failure}</li>
              ))}
          </Box>
        )}
      </Box>
    );
  });
}

/** A student's own prices and bundles, put through the same checker. */
export function OwnAnswer({ market }: { market: Market }): ReactNode {
  const { goods, consumers } = market;
  const answer = useAnswer();
  const [tolerance, setTolerance] = useState(TOLERANCES[0][0]);
  const fits = consumers.length * goods.length <= MOST_PAIRS;

  const job = useMemo((): ViewJob<{ market: Market; examined: Examined; tolerance: number }> | null => {
    if (!fits || market.goods.some((_, good) => !answer[`0/${good}`]?.trim())) return null;
    const rows = [market, ...market.consumers].map((_, row) =>
      market.goods.map((_, good) => readEntry(answer[`${row}/${good}`])),
    );
    const values = Float64Array.from(rows.flat(), (entry) => ('value' in entry ? entry.value : NaN));
    if (values.some(Number.isNaN)) return null;
    const claim = {
      prices: values.slice(0, market.goods.length),
      allocation: values.slice(market.goods.length),
    };
    return async (engine) => ({
      market,
      tolerance,
      examined: await engine.examine(market, claim, tolerance),
    });
  }, [market, answer, tolerance, fits]);
  const { result } = useJob(job);

  if (!fits)
    return (
      <Misfit
        title="Check your own answer"
        reason={`An answer to this market has more than ${MOST_PAIRS} amounts, which is too many to type.`}
        example="substitutes"
      />
    );
  return (
    <Card title="Check your own answer">
      <Aside>
        Type a price for every good, and what each consumer gets. An empty amount is 0, and fractions such as
        2/3 work.
      </Aside>
      {['Prices', ...consumers.map(({ name }) => `${shortened(name)} gets`)].map((label, row) => (
        <Group key={row} label={label}>
          {goods.map((good, j) => {
            const text = answer[`${row}/${j}`] ?? '';
            const entry = readEntry(text);
            return (
              <TextField
                key={j}
                label={shortened(good, 14)}
                value={text}
                placeholder={row > 0 ? '0' : undefined}
                error={'problem' in entry}
                helperText={'problem' in entry && entry.problem}
                onChange={({ target }) => useAnswer.setState({ [`${row}/${j}`]: target.value })}
                slotProps={{
                  inputLabel: { shrink: true },
                  htmlInput: {
                    'aria-label':
                      row === 0
                        ? `Your price of ${good}`
                        : `Your amount of ${good} for ${consumers[row - 1].name}`,
                    autoComplete: 'off',
                  },
                }}
                sx={{ flex: '1 1 5rem', maxWidth: '10rem', alignSelf: 'start' }}
              />
            );
          })}
        </Group>
      ))}
      <Choice
        label="Allow for rounding"
        value={tolerance}
        options={TOLERANCES}
        onChange={setTolerance}
        sx={{ mt: 1, width: '10rem' }}
      />
      <div aria-live="polite">{job && result?.market === market && <Verdicts {...result} />}</div>
    </Card>
  );
}
