import type { Entry } from '@zip.js/zip.js';
import crc32 from 'crc-32';
import { MAX_FILE_BYTES, UnreadableFile } from '../findings.ts';

/** Catalogs shrink to a tenth or so. Whatever grows far more than that would let a small file fill memory. */
const GROWTH = { times: 200, alwaysAllowedBytes: 20_000_000 };

const METHODS = { stored: 0, deflated: 8 };
/** A browser inflates all of a piece at once, to as much as a thousand times its size. */
const PIECE_BYTES = 16_384;

export const isZip = (bytes: Buffer): boolean =>
  ['504b0304', '504b0506'].includes(bytes.toString('hex', 0, 4));

export interface Zip {
  names: string[];
  /** A file's bytes, piece by piece. */
  read(name: string): AsyncGenerator<Uint8Array>;
}

function explain(error: unknown): never {
  if (error instanceof UnreadableFile) throw error;
  throw new UnreadableFile('The zip or workbook is damaged or cut short. Download or save it again.');
}

async function* piecesOf(packed: Uint8Array<ArrayBuffer>, method: number): AsyncGenerator<Uint8Array> {
  if (method !== METHODS.stored && method !== METHODS.deflated) throw new Error('The method is not known.');
  let at = 0;
  const stream = new ReadableStream<Uint8Array<ArrayBuffer>>({
    pull: (controller) =>
      at < packed.length ? controller.enqueue(packed.subarray(at, (at += PIECE_BYTES))) : controller.close(),
  });
  const reader = (
    method === METHODS.stored
      ? stream
      : stream.pipeThrough<Uint8Array>(new DecompressionStream('deflate-raw'))
  ).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}

/** All reads share one limit, on the bytes that really come out: the sizes that a zip declares can be false. */
export async function openZip(bytes: Buffer): Promise<Zip> {
  const limit = Math.min(MAX_FILE_BYTES, Math.max(GROWTH.alwaysAllowedBytes, bytes.length * GROWTH.times));
  let unpacked = 0;
  // This build has no workers and no WebAssembly. It only finds the packed bytes, since it trusts declared sizes.
  const { Uint8ArrayReader, ZipReader } = await import('@zip.js/zip.js/lib/zip-core-custom.js');
  const zip = new ZipReader(new Uint8ArrayReader(bytes), {
    passThrough: true,
    useWebWorkers: false,
    checkLocalDirectory: false,
  });
  const listed = await zip.getEntries().catch(explain);
  // Some programs on Windows write backslashes.
  const entries = new Map(listed.map((entry) => [entry.filename.replaceAll('\\', '/'), entry]));

  async function* inflate(entry: Entry | undefined): AsyncGenerator<Uint8Array> {
    if (!entry || entry.directory) throw new Error('A part is missing.');
    if (entry.encrypted)
      throw new UnreadableFile('The zip has a password. Unpack it, and import the CSV file.');
    let checksum = 0;
    for await (const piece of piecesOf(new Uint8Array(await entry.arrayBuffer()), entry.compressionMethod)) {
      unpacked += piece.length;
      if (unpacked > limit) {
        throw new UnreadableFile(
          `The file unpacks to more than ${Math.floor(limit / 1e6)} MB, which is the limit for its size. Import it as CSV files of up to ${MAX_FILE_BYTES / 1e6} MB.`,
        );
      }
      checksum = crc32.buf(piece, checksum);
      yield piece;
    }
    if (checksum >>> 0 !== entry.crc32) throw new Error('The checksum is wrong.');
  }

  return {
    names: [...entries.keys()],
    async *read(name) {
      try {
        yield* inflate(entries.get(name));
      } catch (error) {
        explain(error);
      }
    },
  };
}
