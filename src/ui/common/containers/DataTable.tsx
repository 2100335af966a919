import { Table, TableContainer } from '@mui/material';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../formats/text/numberText';

export interface TableData {
  head: string[];
  /** The first cell of each row names it. */
  rows: (string | number)[][];
}

/** Styles plain cells, which a table of thousands draws much sooner than components. */
export const TABLE_STYLE = {
  'th, td': {
    px: 1,
    py: 0.5,
    fontSize: '0.875rem',
    textAlign: 'right',
    borderBottom: 1,
    borderColor: 'divider',
  },
  td: { whiteSpace: 'nowrap' },
  'thead th': { overflowWrap: 'normal' },
  'tr > :first-of-type:is(th)': { textAlign: 'left', overflowWrap: 'anywhere', minWidth: '5.5rem' },
  'tbody th': { fontWeight: 400 },
} as const;

export function DataTable({ label, head, rows }: TableData & { label: string }): ReactNode {
  return (
    <TableContainer tabIndex={0} role="group" aria-label={label}>
      <Table aria-label={label} sx={TABLE_STYLE}>
        <thead>
          <tr>
            {head.map((text, column) => (
              <th key={column} scope="col">
                {text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{typeof name === 'number' ? formatNumber(name) : name}</th>
              {cells.map((cell, column) => (
                <td key={column}>{typeof cell === 'number' ? formatNumber(cell) : cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </TableContainer>
  );
}
