export type Mode = 'light' | 'dark';

export interface Palette {
  page: string;
  paper: string;
  text: string;
  muted: string;
  grid: string;
  accent: string;
  /** After Okabe and Ito's and Paul Tol's colour-blind palettes, shifted until each reads as text on `paper`. */
  consumers: string[];
  goods: string[];
}

export const PALETTES: Record<Mode, Palette> = {
  light: {
    page: '#f2f4f7',
    paper: '#ffffff',
    text: '#1a2230',
    muted: '#566072',
    grid: '#e3e7ed',
    accent: '#0b5cad',
    consumers: ['#0068b0', '#c24a00', '#007a5a', '#b03a86', '#856a00', '#5a48d0', '#00768f', '#b3202c'],
    goods: ['#8a5a14', '#72237f', '#14616b', '#4f6b00', '#2c2f8f', '#a1324a'],
  },
  dark: {
    page: '#0f131a',
    paper: '#191f29',
    text: '#e8ecf2',
    muted: '#a5afbf',
    grid: '#2c3543',
    accent: '#82b8f5',
    consumers: ['#5cb6f2', '#ff9a52', '#3ecfa0', '#f08cc8', '#e6d24a', '#b0a2ff', '#62dcea', '#ff8585'],
    goods: ['#e3bc7e', '#d9a0e8', '#8fd0c8', '#bcd46e', '#a3b1ff', '#f5a3b3'],
  },
};

export const FONT_FAMILY = 'Inter, "Segoe UI", Helvetica, Arial, sans-serif';
