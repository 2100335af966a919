import ChevronLeft from '@mui/icons-material/ChevronLeft';
import ChevronRight from '@mui/icons-material/ChevronRight';
import { Box } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { formatCount } from '../../../formats/text/numberText';
import { DataTable } from '../../common/containers/DataTable';
import { IconAction } from '../../common/controls/IconAction';
import { ROW } from '../../common/styles';

interface Props {
  label: string;
  head: string[];
  count: number;
  rowAt: (index: number) => (string | number)[];
}

const PAGE = 12;

/** A table of any length. Only the rows of the page in sight are made. */
export function PagedTable({ label, head, count, rowAt }: Props): ReactNode {
  const [page, setPage] = useState(0);
  const first = page * PAGE < count ? page * PAGE : 0;
  const end = Math.min(count, first + PAGE);
  return (
    <>
      <DataTable
        label={label}
        head={head}
        rows={Array.from({ length: end - first }, (_, k) => rowAt(first + k))}
      />
      {count > PAGE && (
        <Box sx={{ ...ROW, justifyContent: 'end', fontSize: '0.8rem' }}>
          {formatCount(first + 1)}–{formatCount(end)} of {formatCount(count)}
          <IconAction
            label={`Earlier rows: ${label}`}
            disabled={first === 0}
            onClick={() => setPage(first / PAGE - 1)}
          >
            <ChevronLeft />
          </IconAction>
          <IconAction
            label={`Later rows: ${label}`}
            disabled={end === count}
            onClick={() => setPage(first / PAGE + 1)}
          >
            <ChevronRight />
          </IconAction>
        </Box>
      )}
    </>
  );
}
