// Installs Debian's Chromium, unless there is one.
import { findOnPath, runProgram } from '@souk/cli/programs.ts';
import { findChromium } from './chromium.ts';

const INSTALL = ['install', '-y', '--no-install-recommends', 'chromium', 'fonts-liberation'];

if (!findChromium()) {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) {
    console.error(`The browser tests need Chromium. On Debian, run: sudo apt-get ${INSTALL.join(' ')}`);
    process.exit(1);
  }
  console.error('Installing Chromium for the browser tests…');
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  await runProgram('apt-get', ['update', '-q'], { env });
  await runProgram('apt-get', ['-q', ...INSTALL], { env });
}
