import { useEffect, useRef, useState } from 'react';
import { fetchAsStaff } from '../api/client.ts';
import { refusalOf } from '../api/refusal.ts';
import type { Answer, FromWorker, Job, Progress } from './messages.ts';

type JobState<Result> =
  | { status: 'idle' }
  | { status: 'running' | 'stopped'; job: Job; progress?: Progress }
  | { status: 'failed'; message: string }
  | { status: 'done'; result: Result };

async function send(body: string, signal: AbortSignal): Promise<Answer> {
  try {
    const headers = { 'content-type': 'application/json' };
    const response = await fetchAsStaff('/graphql', { method: 'POST', headers, body, signal });
    const { data, errors } = (await response.json()) as { data?: unknown; errors?: unknown[] };
    if (errors) throw refusalOf({ errors });
    if (!data) throw new Error(`The shop answered with the status ${response.status}. Try again.`);
    return { data };
  } catch (error) {
    const { message, problems } = refusalOf(error);
    return { error: { message, code: problems[0]?.code } };
  }
}

/** Runs one job at a time, each in a worker of its own. Leaving the page stops it. */
export function useJob<Result>() {
  const [state, setState] = useState<JobState<Result>>({ status: 'idle' });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function start(job: Job): void {
    running.current?.abort();
    const controller = (running.current = new AbortController());
    const { signal } = controller;
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    // A worker that is reading a file would not hear a message.
    signal.addEventListener('abort', () => worker.terminate());
    function end(last: JobState<Result>): void {
      controller.abort();
      setState(last);
    }
    function hear({ data: message, ports: [port] }: MessageEvent<FromWorker>): void {
      if (message.type === 'request')
        void send(message.body, signal).then((answer) => port?.postMessage(answer));
      else if (message.type === 'progress') setState({ status: 'running', job, progress: message.progress });
      else if (message.type === 'done') end({ status: 'done', result: message.result as Result });
      else end({ status: 'failed', message: message.message });
    }
    const fail = () => end({ status: 'failed', message: 'The importer could not be run. Reload the page.' });
    worker.addEventListener('message', hear, { signal });
    worker.addEventListener('error', fail, { signal });
    worker.postMessage(job);
    setState({ status: 'running', job });
  }

  function stop(): void {
    running.current?.abort();
    setState((last) => (last.status === 'running' ? { ...last, status: 'stopped' } : last));
  }

  return { state, start, stop };
}
