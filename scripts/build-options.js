/** For esbuild: a package's own source in one file, with its dependencies left out. */
export const buildOptions = {
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node24',
  logLevel: 'warning',
};
