import sharp from 'sharp';
import type { Client } from './client.ts';

export const picture = (width: number, height: number, background = 'teal') =>
  sharp({ create: { width, height, channels: 3, background } });

/** The answer of `POST /media`, with its status and first error's code. */
export async function upload({ url, headers }: Client, body: RequestInit['body']) {
  const response = await fetch(new URL('/media', url), { method: 'POST', headers, body, duplex: 'half' });
  const answer = JSON.parse(await response.text());
  return { status: response.status, code: answer.errors?.[0].extensions.code, ...answer };
}
