import { Alert, Box, Button, Table, TableContainer } from '@mui/material';
import type { ReactNode } from 'react';
import { rounded } from '../../engine/numerics/text';
import type { Role, TableOptions, TableReading } from '../../formats/table/reading';
import { Aside } from '../common/containers/Card';
import { Choice } from '../common/controls/Choice';
import { TABLE_STYLE } from '../common/containers/DataTable';
import { WRAPPING_ROW } from '../common/styles';
import { counted, shortened } from '../common/words';

const ROLES: Record<Role, string> = {
  header: 'headings',
  name: 'names',
  consumer: 'consumer',
  good: 'good',
  wealth: 'wealth',
  utility: 'utility',
  rho: 'ρ',
  extra: 'parameter',
  supply: 'supply',
  skipped: 'skipped',
};

function Options({ reading: { options, sheets }, onOptions }: Props): ReactNode {
  const flag = (key: 'header' | 'names', label: string, yes: string): ReactNode => (
    <Choice
      label={label}
      value={options[key] ? 'yes' : 'no'}
      options={[
        ['yes', yes],
        ['no', 'Data'],
      ]}
      onChange={(chosen) => onOptions({ [key]: chosen === 'yes' })}
    />
  );
  return (
    <Box sx={{ ...WRAPPING_ROW, gap: '12px 8px', '> *': { flex: '1 1 8.5rem' } }}>
      {sheets.length > 1 && (
        <Choice
          label="Sheet"
          value={options.sheet}
          options={sheets.map((name) => [name, shortened(name)])}
          onChange={(sheet) => onOptions({ sheet })}
        />
      )}
      <Choice
        label="Consumers are"
        value={options.consumers}
        options={[
          ['rows', 'Rows'],
          ['columns', 'Columns'],
        ]}
        onChange={(consumers) => onOptions({ consumers })}
      />
      {flag('header', 'First row holds', 'Headings')}
      {flag('names', 'First column holds', 'Names')}
      <Choice
        label="Decimal mark"
        value={options.decimal}
        options={[
          ['point', 'Point: 1,234.5'],
          ['comma', 'Comma: 1.234,5'],
        ]}
        onChange={(decimal) => onOptions({ decimal })}
      />
    </Box>
  );
}

interface Props {
  reading: TableReading;
  onOptions: (change: TableOptions) => void;
}

/** How a table was read, with the means to correct it. */
export function TablePreview({ reading, onOptions }: Props): ReactNode {
  const { preview, market, problem, defaults, notes } = reading;
  const remarks = [...defaults, ...notes];
  const isBad = (row: number, column: number): boolean =>
    problem !== null &&
    (problem.row ?? problem.column) !== undefined &&
    (problem.row ?? row) === row &&
    (problem.column ?? column) === column;
  return (
    <>
      <Alert
        severity={!problem ? 'success' : problem.choices.length > 0 ? 'warning' : 'error'}
        sx={{ overflowWrap: 'anywhere' }}
      >
        {market
          ? `Read as ${counted(market.consumers.length, 'consumer')} and ${counted(market.goods.length, 'good')}. Check it below; nothing is replaced until you say so.`
          : problem.message}
        <Box sx={WRAPPING_ROW}>
          {problem?.choices.map(({ label, options }) => (
            <Button
              key={label}
              color="inherit"
              variant="outlined"
              sx={{ mt: 1 }}
              onClick={() => onOptions(options)}
            >
              {label}
            </Button>
          ))}
        </Box>
      </Alert>
      <Options reading={reading} onOptions={onOptions} />
      {remarks.length > 0 && (
        <Box
          component="ul"
          aria-label="Defaults and notes"
          sx={{ m: 0, pl: 2.5, fontSize: '0.875rem', overflowWrap: 'anywhere' }}
        >
          {remarks.map((remark, k) => (
            <li key={k}>{remark}</li>
          ))}
        </Box>
      )}
      {preview.rows.length > 0 && (
        <TableContainer tabIndex={0} role="group" aria-label="The table as it was read">
          <Table
            aria-label="Preview"
            sx={{
              ...TABLE_STYLE,
              'th small': { display: 'block', fontWeight: 400, color: 'text.secondary' },
              '.bad': { color: 'error.main', boxShadow: 'inset 0 0 0 2px' },
              '.skipped': { color: 'text.secondary', textDecoration: 'line-through' },
            }}
          >
            <thead>
              <tr>
                <th scope="col">Row</th>
                {preview.columns.map(({ label, role }) => (
                  <th key={label} scope="col">
                    {label} <small>{ROLES[role]}</small>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {preview.rows.map((row, down) => (
                <tr key={row.label}>
                  <th scope="row" style={{ whiteSpace: 'nowrap' }}>
                    <b>{row.label}</b> {ROLES[row.role]}
                  </th>
                  {preview.columns.map((column, across) => {
                    const { text, value } = preview.cells[down][across];
                    const read =
                      value === undefined || Number(text || NaN) === value ? null : rounded(value, 10);
                    return (
                      <td
                        key={across}
                        className={
                          isBad(row.number, column.number)
                            ? 'bad'
                            : [row.role, column.role].includes('skipped')
                              ? 'skipped'
                              : undefined
                        }
                      >
                        {shortened(text, 18)} {read && <b>→ {read}</b>}
                      </td>
                    );
                  })}
                </tr>
              ))}
            </tbody>
          </Table>
        </TableContainer>
      )}
      {preview.rows.length > 0 && (
        <Aside>
          Showing {preview.rows.length} of {counted(preview.rowCount, 'row')} and {preview.columns.length} of{' '}
          {counted(preview.columnCount, 'column')}. An arrow shows the number that a cell was read as.
        </Aside>
      )}
    </>
  );
}
