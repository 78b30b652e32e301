import { execFileSync } from 'node:child_process';

export interface Process {
  pid: number;
  args: string;
}

export function childrenOf(pid: number): Process[] {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' });
  return [...table.matchAll(/^ *(\d+) +(\d+) (.*)/gm)]
    .filter(([, , parent]) => Number(parent) === pid)
    .map(([, child, , args = '']) => ({ pid: Number(child), args }));
}

export const descendantsOf = (pid: number): Process[] =>
  childrenOf(pid).flatMap((child) => [child, ...descendantsOf(child.pid)]);

export function isAlive({ pid }: Process): boolean {
  try {
    return !execFileSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).startsWith('Z');
  } catch {
    return false;
  }
}
