import { StartupError } from './settings.ts';

/** Turns the operating system's refusal to listen into a line that names the setting to change. */
export function explainListenError(
  error: unknown,
  { host, port, setting }: { host: string; port: number; setting: string },
): unknown {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'EADDRINUSE':
      return new StartupError(`Port ${port} on ${host} is in use. Stop what uses it, or change ${setting}.`);
    case 'EACCES':
      return new StartupError(`This user may not listen on port ${port}. Change ${setting}.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new StartupError(`SOUK_HOST (${host}) is not an address of this machine.`);
    default:
      return error;
  }
}
