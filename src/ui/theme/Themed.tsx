import { CssBaseline, GlobalStyles, ThemeProvider } from '@mui/material';
import { useMemo, type ReactNode } from 'react';
import { useView } from '../../state/view';
import './fonts.css';
import { InkContext } from './ink';
import { useIsNarrow, useMode, useReducedMotion } from './mode';
import { muiTheme } from './muiTheme';
import { PALETTES } from './palettes';

export function Themed({ children }: { children: ReactNode }): ReactNode {
  const mode = useMode();
  const reducedMotion = useReducedMotion();
  const narrow = useIsNarrow();
  const presenting = useView((view) => view.mode === 'present');
  const large = presenting && !narrow;
  const theme = useMemo(() => muiTheme(mode, reducedMotion), [mode, reducedMotion]);
  const ink = useMemo(
    () => ({ ...PALETTES[mode], fontSize: large ? 20 : 12, lineWidth: large ? 4.5 : presenting ? 3 : 2 }),
    [mode, large, presenting],
  );
  return (
    <ThemeProvider theme={theme}>
      <CssBaseline enableColorScheme />
      {large && <GlobalStyles styles={{ html: { fontSize: '140%' } }} />}
      <InkContext value={ink}>{children}</InkContext>
    </ThemeProvider>
  );
}
