import type { ReactNode } from 'react';
import { DataTable } from '../../common/containers/DataTable';
import { usePager } from '../../common/controls/usePager';

interface Props {
  label: string;
  head: string[];
  count: number;
  rowAt: (index: number) => (string | number)[];
}

const PAGE = 12;

/** A table of any length. Only the rows of the page in sight are made. */
export function PagedTable({ label, head, count, rowAt }: Props): ReactNode {
  const { first, end, pager } = usePager(count, PAGE, `rows: ${label}`);
  return (
    <>
      <DataTable
        label={label}
        head={head}
        rows={Array.from({ length: end - first }, (_, k) => rowAt(first + k))}
      />
      {pager}
    </>
  );
}
