import type { TypedDocumentNode } from '@apollo/client';
import { print } from 'graphql';
import { useEffect, useEffectEvent } from 'react';
import { accessToken } from './session.ts';

const RETRY_MS = 3000;

/** A stream ends with its token, so each try has a connection of its own, with the token of that moment. */
async function follow<Data>(
  query: string,
  onEvent: (data: Data) => void,
  signal: AbortSignal,
): Promise<void> {
  const { createClient } = await import('graphql-ws');
  const connectionParams = { authorization: `Bearer ${await accessToken()}` };
  if (signal.aborted) return;
  const socket = createClient({
    url: `${location.origin.replace(/^http/, 'ws')}/graphql`,
    connectionParams,
    retryAttempts: 0,
  });
  const results = socket.iterate<Data>({ query });
  const stop = () => void results.return?.();
  signal.addEventListener('abort', stop);
  try {
    for await (const { data } of results) if (data) onEvent(data);
  } finally {
    signal.removeEventListener('abort', stop);
  }
}

/** Follows a subscription while the component is shown, through restarts and new tokens. */
export function useLive<Data>(
  subscription: TypedDocumentNode<Data, Record<string, never>>,
  onEvent: (data: Data) => void,
): void {
  const handle = useEffectEvent(onEvent);
  useEffect(() => {
    const shown = new AbortController();
    void (async () => {
      while (!shown.signal.aborted) {
        await follow<Data>(print(subscription), handle, shown.signal).catch(() => undefined);
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    })();
    return () => shown.abort();
  }, [subscription]);
}
