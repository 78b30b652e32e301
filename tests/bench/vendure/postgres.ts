import { runProgram } from '@souk/cli/programs.ts';
import { execFileSync } from 'node:child_process';
import { chownSync, globSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../harness/ports.ts';

const isRoot = process.getuid?.() === 0;
const findPrograms = () => globSync('/usr/lib/postgresql/*/bin').sort().at(-1);

/** Debian's PostgreSQL with its default settings, in a folder of its own, on loopback. */
export async function startPostgres() {
  if (!findPrograms() && isRoot) await runProgram('apt-get', ['install', '-y', 'postgresql']);
  const programs = findPrograms();
  if (!programs) throw new Error('Vendure needs PostgreSQL. Run: sudo apt-get install postgresql');

  const folder = mkdtempSync(join(tmpdir(), 'souk-postgres-'));
  // The server refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  const user = isRoot ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const asServer = (program: string, ...args: string[]) =>
    runProgram(join(programs, program), ['-D', folder, ...args], { ...user, cwd: folder, stdio: 'ignore' });

  const port = await freePort();
  await asServer('initdb', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C.UTF-8');
  await asServer('pg_ctl', '-w', '-l', 'log', '-o', `-p ${port} -h 127.0.0.1 -k ${folder}`, 'start');
  return {
    port,
    version: execFileSync(join(programs, 'postgres'), ['--version'], { encoding: 'utf8' }).trim(),
    /** Runs one of PostgreSQL's client programs against it. */
    client: (program: string, ...args: string[]) =>
      runProgram(
        join(programs, program),
        ['-h', '127.0.0.1', '-p', String(port), '-U', 'postgres', '-d', 'postgres', ...args],
        { stdio: ['ignore', 'ignore', 2] },
      ),
    async stop() {
      await asServer('pg_ctl', '-m', 'fast', 'stop');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
