#!/usr/bin/env node
// Runs on any Node from 20 up, and starts the real command on the Node that Souk pins.
import { join } from 'node:path';
import { isCheckout, root, run, setUpCheckout, pinnedNode } from './set-up.js';

if (isCheckout) await setUpCheckout();
const main = join(root, isCheckout ? '' : 'dist', 'packages/cli/dist/main.js');
// The channel lets the command notice if this process is killed, and stop what it started.
const stdio = ['inherit', 'inherit', 'inherit', 'ipc'];
process.exit(await run(pinnedNode(), [main, ...process.argv.slice(2)], { stdio }));
