// Sets the checkout up, then passes its arguments to the pinned Node, with the workspace's tools on the path.
// With --unbuilt first, it builds nothing: code that imports what is yet to be generated would not build.
import { installCheckout, inWorkspace, pinnedNode, run, setUpCheckout } from '../bin/set-up.js';

const args = process.argv.slice(2);
const isUnbuilt = args[0] === '--unbuilt';
await (isUnbuilt ? installCheckout() : setUpCheckout());
process.exit(await run(pinnedNode(), args.slice(isUnbuilt ? 1 : 0), inWorkspace()));
