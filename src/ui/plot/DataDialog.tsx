import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { DataTable, type TableData } from '../common/containers/DataTable';
import { Modal } from '../common/containers/Modal';

interface Props extends TableData {
  title: string;
  summary: string;
  onClose: () => void;
}

export default function DataDialog({ title, summary, head, rows, onClose }: Props): ReactNode {
  return (
    <Modal title={`${title}: data`} width="md" onClose={onClose}>
      <Typography variant="body2" sx={{ overflowWrap: 'anywhere' }}>
        {summary}
      </Typography>
      <DataTable label={title} head={head} rows={rows} />
    </Modal>
  );
}
