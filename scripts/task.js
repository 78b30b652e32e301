// Sets the checkout up, then runs one of the root package's scripts on the pinned Node and pnpm.
import { inWorkspace, run, setUpCheckout } from '../bin/set-up.js';

await setUpCheckout();
process.exit(await run('pnpm', ['--silent', 'run', ...process.argv.slice(2)], inWorkspace()));
