#!/usr/bin/env node
// Runs on any Node from 20 up, and starts the real command on the Node that Souk pins.
import { join } from 'node:path';
import { isCheckout, root, run, setUpCheckout, pinnedNode } from './set-up.js';

// npx and npm scripts run this in a shell, which dies of SIGTERM without passing it on.
if (/^['"]?souk\b[^&]*$/.test(process.env.npm_lifecycle_script ?? '')) {
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 200);
}

if (isCheckout) await setUpCheckout();
const main = join(root, isCheckout ? '' : 'dist', 'packages/cli/dist/main.js');
// The channel lets the command notice if this process is killed, and stop what it started.
const stdio = ['inherit', 'inherit', 'inherit', 'ipc'];
process.exit(await run(pinnedNode(), [main, ...process.argv.slice(2)], { stdio }));
