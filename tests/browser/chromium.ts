import { findOnPath } from '@souk/cli/programs.ts';
import { chromium, type Browser } from 'playwright-core';

export const findChromium = (): string | undefined =>
  findOnPath('chromium') ?? findOnPath('chromium-browser') ?? findOnPath('google-chrome');

/** It can resolve no name, and does none of its own networking. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium was not found. `npm test` installs it.');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-pings',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
