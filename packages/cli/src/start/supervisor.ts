import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { CommandFailure } from '../failure.ts';
import { NODE_TUNING } from './node-tuning.ts';

export interface ServiceProcess {
  name: string;
  entry: string;
  /** Fails with the line that the service printed, if it refuses to start. */
  start(): Promise<void>;
  /** Lets it drain, and waits until it has gone. */
  stop(): Promise<void>;
}

const RESTART_MS = 2000;

/** One service as a child process, started again whenever it ends without being asked to. */
export function superviseService(name: string, entry: string, env: NodeJS.ProcessEnv): ServiceProcess {
  let child: ChildProcess | undefined;
  let restart: NodeJS.Timeout | undefined;
  let isWanted = false;

  function launch(): Promise<void> {
    // In its own process group, so that Ctrl-C stops the services in order and not all at once.
    const launched = fork(entry, {
      execArgv: NODE_TUNING.flags,
      env: { ...NODE_TUNING.env, ...env },
      detached: true,
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
    });
    child = launched;
    let complaint = '';
    let hasStarted = false;
    launched.stderr?.on('data', (text: Buffer) =>
      hasStarted ? process.stderr.write(text) : (complaint += text.toString()),
    );
    return new Promise((resolve, reject) => {
      launched.once('message', () => {
        hasStarted = true;
        process.stderr.write(complaint);
        resolve();
      });
      launched.once('close', (code, signal) => {
        child = undefined;
        if (hasStarted) restartSoon(`The ${name} service ended (${signal ?? code}).`);
        else
          reject(
            new CommandFailure(
              complaint.replace(/^souk \w+: /, '').trim() || `The ${name} service did not start.`,
            ),
          );
      });
    });
  }

  function restartSoon(reason: string): void {
    if (!isWanted) return;
    console.error(`${reason} Starting it again…`);
    restart = setTimeout(() => void launch().catch((error: Error) => restartSoon(error.message)), RESTART_MS);
  }

  return {
    name,
    entry,
    start() {
      isWanted = true;
      return launch();
    },
    async stop() {
      isWanted = false;
      clearTimeout(restart);
      if (child?.kill('SIGTERM')) await once(child, 'close');
    },
  };
}
