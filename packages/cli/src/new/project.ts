import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { CommandFailure } from '../failure.ts';
import { isCheckout, soukRoot } from '../installation.ts';

/** What the current folder is to Souk. */
export interface Project {
  isWorkspace: boolean;
  /** Where Souk's own supergraph.yaml is, by a path that stays the same when Souk is upgraded. */
  soukFolder: string;
}

export function currentProject(): Project {
  if (process.cwd() === soukRoot && isCheckout) return { isWorkspace: true, soukFolder: soukRoot };
  const packageRoot = isCheckout ? soukRoot : dirname(soukRoot);
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    // Under pnpm this is a link, to a folder whose name holds the version.
    const installed = join(folder, 'node_modules/souk');
    if (existsSync(installed) && realpathSync(installed) === packageRoot)
      return { isWorkspace: false, soukFolder: join(installed, relative(packageRoot, soukRoot)) };
    if (dirname(folder) === folder) {
      throw new CommandFailure(
        'A subgraph imports souk/kit, which this folder lacks. Install Souk here and run `npx souk`, or go to the top of a checkout.',
      );
    }
  }
}
