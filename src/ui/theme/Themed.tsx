import { CssBaseline, GlobalStyles, ThemeProvider } from '@mui/material';
import { useMemo, type ReactNode } from 'react';
import { useTeaching } from '../../state/lessons/teaching';
import { useView } from '../../state/view';
import './fonts.css';
import { InkContext } from './ink';
import { useIsNarrow, useMode, useReducedMotion, useSlideFontSize } from './mode';
import { muiTheme } from './muiTheme';
import { PALETTES } from './palettes';

export function Themed({ children }: { children: ReactNode }): ReactNode {
  const mode = useMode();
  const reducedMotion = useReducedMotion();
  const narrow = useIsNarrow();
  const presenting = useView((view) => view.mode === 'present');
  const inLesson = useTeaching(({ lesson }) => lesson !== null);
  const slideSize = useSlideFontSize();
  const large = presenting && !narrow ? slideSize : null;
  const tight = presenting || (narrow && inLesson);
  const theme = useMemo(() => muiTheme(mode, reducedMotion), [mode, reducedMotion]);
  const ink = useMemo(
    () => ({
      ...PALETTES[mode],
      fontSize: large ?? 12,
      lineWidth: large ? large / 5 : presenting ? 3 : 2,
      tight,
      bare: tight && inLesson,
    }),
    [mode, large, presenting, tight, inLesson],
  );
  return (
    <ThemeProvider theme={theme}>
      <CssBaseline enableColorScheme />
      {large && <GlobalStyles styles={{ html: { fontSize: large } }} />}
      <InkContext value={ink}>{children}</InkContext>
    </ThemeProvider>
  );
}
