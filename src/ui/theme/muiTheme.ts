import { createTheme, type Theme } from '@mui/material';
import { FONT_FAMILY, PALETTES, type Mode } from './palettes';

const SIGNALS = {
  light: {
    error: { main: '#b3261e' },
    warning: { main: '#8a5200' },
    success: { main: '#1b7034' },
    info: { main: '#0b5cad' },
  },
  dark: {
    error: { main: '#ff9a92' },
    warning: { main: '#f2bd66' },
    success: { main: '#7ad695' },
    info: { main: '#82b8f5' },
  },
};

export function muiTheme(mode: Mode, reducedMotion: boolean): Theme {
  const { page, paper, text, muted, grid, accent } = PALETTES[mode];
  const focusRing = { outline: `2px solid ${accent}`, outlineOffset: -2 };
  return createTheme({
    palette: {
      mode,
      primary: { main: accent },
      ...SIGNALS[mode],
      background: { default: page, paper },
      text: { primary: text, secondary: muted },
      divider: grid,
    },
    shape: { borderRadius: 8 },
    typography: {
      fontFamily: FONT_FAMILY,
      button: { textTransform: 'none', fontWeight: 600 },
      h1: { fontSize: '1.05rem', fontWeight: 700 },
      h2: { fontSize: '0.95rem', fontWeight: 700 },
      h3: { fontSize: '0.875rem', fontWeight: 700 },
    },
    components: {
      MuiCssBaseline: {
        styleOverrides: {
          td: { fontVariantNumeric: 'tabular-nums' },
          ':focus-visible': focusRing,
          ...(reducedMotion && {
            '*, ::before, ::after': { animation: 'none !important', transition: 'none !important' },
          }),
        },
      },
      MuiButtonBase: {
        defaultProps: { disableRipple: true },
        styleOverrides: { root: { '&.Mui-focusVisible': focusRing } },
      },
      MuiButton: {
        defaultProps: { size: 'small', disableElevation: true },
        styleOverrides: { root: { minWidth: 0 } },
      },
      MuiIconButton: { defaultProps: { size: 'small' } },
      MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
      MuiSvgIcon: { defaultProps: { fontSize: 'small' } },
      MuiTextField: { defaultProps: { size: 'small' } },
      MuiOutlinedInput: { styleOverrides: { root: { fontSize: '0.9rem' }, input: { padding: '7px 9px' } } },
      MuiInputLabel: { styleOverrides: { root: { fontSize: '0.95rem', maxWidth: 'calc(133% - 20px)' } } },
      MuiTableCell: { styleOverrides: { root: { borderColor: grid }, sizeSmall: { padding: '4px 8px' } } },
      MuiToggleButton: {
        defaultProps: { size: 'small' },
        styleOverrides: { root: { color: muted, padding: '4px 10px' } },
      },
      MuiDialogTitle: { styleOverrides: { root: { fontSize: '1.1rem', fontWeight: 700 } } },
    },
  });
}
