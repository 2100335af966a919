import { Box, Table, TableContainer } from '@mui/material';
import type { ReactNode } from 'react';
import { DEFINITIONS, type Condition, type DefinitionName } from '../../../engine/equilibrium/check';
import type { Market } from '../../../engine/market/market';
import { formatNumber } from '../../../formats/text/numberText';
import { Aside, Card } from '../../common/containers/Card';
import { TABLE_STYLE } from '../../common/containers/DataTable';
import { listed } from '../../common/words';
import type { Column } from './columns';
import { CONDITIONS, culpritsOf, DEFINITION_TITLES } from './conditions';

const DEFINITION_NAMES = Object.keys(DEFINITIONS) as DefinitionName[];

function Tick({ holds }: { holds: boolean }): ReactNode {
  return (
    <Box
      component="span"
      role="img"
      aria-label={holds ? 'holds' : 'fails'}
      sx={{ color: holds ? 'success.main' : 'error.main', fontWeight: 700 }}
    >
      {holds ? '✓' : '✗'}
    </Box>
  );
}

function Verdict({
  condition,
  market,
  tolerance,
}: {
  condition: Condition;
  market: Market;
  tolerance: number;
}): ReactNode {
  const culprits = condition.holds ? [] : culpritsOf(condition, market, tolerance);
  return (
    <>
      {formatNumber(condition.residual, 2)} <Tick holds={condition.holds} />
      {culprits.length > 0 && (
        <Box sx={{ fontSize: '0.75rem', color: 'error.main', whiteSpace: 'normal' }}>
          {listed(culprits, 2)}
        </Box>
      )}
    </>
  );
}

/** Every condition of the three definitions, for each of the answers. */
export function Checker({ market, columns }: { market: Market; columns: Column[] }): ReactNode {
  const conditionNames = [...new Set(Object.values(DEFINITIONS).flat())];
  const numbersOf = (name: Condition['name']): string =>
    DEFINITION_NAMES.flatMap((definition, k) => (DEFINITIONS[definition].includes(name) ? k + 1 : [])).join(
      ', ',
    );
  return (
    <Card title="The checker">
      <TableContainer tabIndex={0} role="group" aria-label="The checker’s verdicts">
        <Table aria-label="The checker" sx={TABLE_STYLE}>
          <thead>
            <tr>
              <th scope="col">Equilibrium</th>
              {columns.map(({ title }, k) => (
                <th key={k} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {DEFINITION_NAMES.map((definition) => (
              <tr key={definition}>
                <th scope="row">
                  <b>{DEFINITION_TITLES[definition]}</b>
                </th>
                {columns.map(({ examined }, k) => (
                  <td key={k}>{examined ? <Tick holds={examined.checks[definition].holds} /> : '–'}</td>
                ))}
              </tr>
            ))}
            {conditionNames.map((name) => (
              <tr key={name}>
                <th scope="row">
                  {CONDITIONS[name]} ({numbersOf(name)})
                </th>
                {columns.map(({ examined, tolerance }, k) => {
                  const condition = Object.values(examined?.checks ?? {})
                    .flatMap(({ conditions }) => conditions)
                    .find((found) => found.name === name);
                  return (
                    <td key={k}>
                      {condition ? (
                        <Verdict condition={condition} market={market} tolerance={tolerance} />
                      ) : (
                        '–'
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </Table>
      </TableContainer>
      <Aside>
        The checker knows nothing of the solvers. Each figure is the worst residual, as a share; 0 is exact. A
        tick allows {formatNumber(columns[0].tolerance)} for the run and {formatNumber(columns[1].tolerance)}{' '}
        for an exact answer. Brackets list the definitions that ask for the condition.
      </Aside>
    </Card>
  );
}
