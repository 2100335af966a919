import MoreVert from '@mui/icons-material/MoreVert';
import { Paper, styled, type SxProps } from '@mui/material';
import { memo, useCallback, useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { useIsAsking } from '../../state/lessons/teaching';
import { loadPart } from '../../state/loading';
import { Boundary } from '../common/loading/Boundary';
import type { TableData } from '../common/containers/DataTable';
import { MenuButton, type MenuEntry } from '../common/controls/MenuButton';

import { onDemand } from '../common/loading/onDemand';
import { UNSEEN } from '../common/styles';
import { useInk } from '../theme/ink';
import { Legend, type LegendEntry } from './Legend';

export interface FigureProps {
  title: string;
  symbol?: string;
  /** What to look for. */
  caption: string;
  /** The picture in words and numbers. */
  summary: string;
  table: () => TableData;
  legend?: LegendEntry[];
  /** For a picture whose lines carry their names, and so has a legend only when exported. */
  exportLegend?: () => LegendEntry[];
  actions?: ReactNode;
  sx?: SxProps;
  children: ReactNode;
}

const DataDialog = onDemand(() => import('./DataDialog'));

const fetchSaver = () => import('./saveFigure');

const Sheet = styled(Paper)({
  display: 'flex',
  flexDirection: 'column',
  position: 'relative',
  margin: 0,
  padding: '4px 8px 4px 10px',
  minWidth: 0,
}) as typeof Paper;
const Heading = styled('figcaption')(({ theme }) => ({
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'end',
  alignItems: 'start',
  marginBottom: 2,
  '> p': {
    flex: '1 1 11rem',
    minWidth: 0,
    margin: '5px 0 0',
    fontSize: '0.78rem',
    lineHeight: 1.3,
    color: theme.palette.text.secondary,
    overflowWrap: 'anywhere',
  },
  b: { fontSize: '0.92rem', color: theme.palette.text.primary },
  i: { fontSize: '0.92rem', fontStyle: 'normal' },
}));

const Options = memo(function Options({
  title,
  entries,
}: {
  title: string;
  entries: () => MenuEntry[];
}): ReactNode {
  return <MenuButton label={`Data and export: ${title}`} icon={<MoreVert />} entries={entries} />;
});

/** A picture with its title, its words, its data table and its exports. */
export function Figure(props: FigureProps): ReactNode {
  const { title, symbol, caption, summary, legend, actions, sx, children } = props;
  const ink = useInk();
  const id = useId();
  // A caption could answer a lesson's question.
  const isCaptioned = !useIsAsking() && !ink.bare;
  const ref = useRef<HTMLDivElement>(null);
  const [data, setData] = useState<(TableData & { summary: string }) | null>(null);
  // A figure is redrawn for every frame of play; its menu need not be.
  const latest = useRef({ props, ink });
  useEffect(() => void (latest.current = { props, ink }));
  const entries = useCallback((): MenuEntry[] => {
    const save = (format: 'png' | 'svg') => async (): Promise<void> => {
      const { saveFigure } = await loadPart(fetchSaver);
      const { props: figure, ink: pen } = latest.current;
      if (ref.current)
        await saveFigure(
          ref.current,
          {
            ...figure,
            legend:
              figure.exportLegend?.() ?? figure.legend?.filter(({ layer }) => layer?.isOn !== false) ?? [],
          },
          pen,
          format,
        );
    };
    return [
      {
        label: 'Summary and data table',
        run: () => setData({ ...latest.current.props.table(), summary: latest.current.props.summary }),
      },
      { label: 'Download as PNG', run: save('png') },
      { label: 'Download as SVG', run: save('svg') },
    ];
  }, []);

  return (
    <Sheet ref={ref} component="figure" variant="outlined" aria-label={title} aria-describedby={id} sx={sx}>
      <Heading>
        <p>
          <b>{title}</b> {symbol && <i>{symbol} </i>}&ensp;{isCaptioned && caption}
        </p>
        {actions}
        <Options title={title} entries={entries} />
      </Heading>
      {children}
      {legend && <Legend entries={legend} />}
      <span id={id} data-summary style={UNSEEN}>
        {summary}
      </span>
      {data && (
        <Boundary>
          <DataDialog title={title} {...data} onClose={() => setData(null)} />
        </Boundary>
      )}
    </Sheet>
  );
}
