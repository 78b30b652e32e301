import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  primaryColor: 'souk',
  // Mantine's usual shade is too light under white text.
  primaryShade: 8,
  colors: {
    souk: [
      '#e7f7f2',
      '#d0eee5',
      '#a3ddcb',
      '#72cbb0',
      '#4bbb99',
      '#2fa884',
      '#1b9273',
      '#107d64',
      '#0b6b57',
      '#075445',
    ],
    red: [
      '#fff0f0',
      '#ffdede',
      '#fbbcbc',
      '#f79a9a',
      '#f57f7f',
      '#e85555',
      '#d93c3c',
      '#c92a2a',
      '#b52222',
      '#961b1b',
    ],
  },
  defaultRadius: 'md',
  respectReducedMotion: true,
  headings: {
    fontWeight: '650',
    sizes: { h1: { fontSize: '1.5rem' }, h2: { fontSize: '1rem' }, h3: { fontSize: '0.875rem' } },
  },
  components: {
    Badge: { defaultProps: { variant: 'light', tt: 'none', fw: 600 } },
    Modal: {
      defaultProps: { closeButtonProps: { 'aria-label': 'Close' } },
      styles: { title: { fontWeight: 650 } },
    },
    // Within its dialog or landmark, where a screen reader finds it.
    Combobox: { defaultProps: { withinPortal: false, floatingStrategy: 'fixed' } },
    // A `header` would count as a second banner.
    ModalHeader: { defaultProps: { role: 'none' } },
  },
});

/** Text on a tint of these is too faint in Mantine's own shades. */
const INK = {
  green: '#1b5e2b',
  yellow: '#6b4e00',
  orange: '#8a3400',
  teal: '#065c44',
  blue: '#124f87',
  gray: '#343a40',
};

export const colours: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#565e66',
    '--mantine-color-placeholder': '#666e76',
    '--mantine-color-error': '#b52222',
    ...Object.fromEntries(
      Object.entries(INK).map(([name, ink]) => [`--mantine-color-${name}-light-color`, ink]),
    ),
  },
  dark: {
    '--mantine-color-souk-light-color': '#a3ddcb',
    '--mantine-color-red-light-color': '#fbbcbc',
    '--mantine-color-dimmed': '#adb1b6',
    '--mantine-color-placeholder': '#a0a4a9',
    '--mantine-color-error': '#f79a9a',
  },
});
