// Sets the checkout up, then passes its arguments to the pinned Node, with the workspace's tools on the path.
import { inWorkspace, pinnedNode, run, setUpCheckout } from '../bin/set-up.js';

await setUpCheckout();
process.exit(await run(pinnedNode(), process.argv.slice(2), inWorkspace()));
