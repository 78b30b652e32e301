import { crc32 } from 'node:zlib';
import yauzl, { type Entry } from 'yauzl';
import { MAX_FILE_BYTES, UnreadableFile } from '../findings.ts';

/** Catalogs shrink to a tenth or so. Whatever grows far more than that would let a small file fill memory. */
const GROWTH = { times: 200, alwaysAllowedBytes: 20_000_000 };

export const isZip = (bytes: Buffer): boolean =>
  ['504b0304', '504b0506'].includes(bytes.toString('hex', 0, 4));

export interface Zip {
  names: string[];
  /** A file's bytes, piece by piece. */
  read(name: string): AsyncGenerator<Buffer>;
}

function explain(error: unknown): never {
  if (error instanceof UnreadableFile) throw error;
  throw new UnreadableFile('The zip or workbook is damaged or cut short. Download or save it again.');
}

/** All reads share one limit, on the bytes that really come out: the sizes that a zip declares can be false. */
export async function openZip(bytes: Buffer): Promise<Zip> {
  const limit = Math.min(MAX_FILE_BYTES, Math.max(GROWTH.alwaysAllowedBytes, bytes.length * GROWTH.times));
  let unpacked = 0;
  const zip = await yauzl.fromBufferPromise(bytes, { validateEntrySizes: false }).catch(explain);
  const listed = await Array.fromAsync(zip.eachEntry()).catch(explain);
  const entries = new Map(listed.map((entry) => [entry.fileName, entry]));

  async function* inflate(entry: Entry | undefined): AsyncGenerator<Buffer> {
    if (!entry) throw new Error('A part is missing.');
    if (entry.isEncrypted())
      throw new UnreadableFile('The zip has a password. Unpack it, and import the CSV file.');
    let checksum = 0;
    for await (const piece of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      unpacked += piece.length;
      if (unpacked > limit) {
        throw new UnreadableFile(
          `The file unpacks to more than ${Math.floor(limit / 1e6)} MB, which is the limit for its size. Import it as CSV files of up to ${MAX_FILE_BYTES / 1e6} MB.`,
        );
      }
      checksum = crc32(piece, checksum);
      yield piece;
    }
    if (checksum !== entry.crc32) throw new Error('The checksum is wrong.');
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
