import type { Shape } from './names.ts';
import { Refusal } from './refusal.ts';

const MAX_PIXELS = 50_000_000;
/** WebP holds no more than 16,383. */
const MAX_SIDE = 16_000;
const TIMEOUT = { seconds: 30 };

/** By their first bytes, with the type that each is stored as. GIF and AVIF are slow to write. */
const TYPES = [
  { signature: /^\xff\xd8\xff/, loader: 'Jpeg', extension: 'jpg' },
  { signature: /^\x89PNG\r\n/, loader: 'Png', extension: 'png' },
  { signature: /^RIFF.{4}WEBP/s, loader: 'Webp', extension: 'webp' },
  { signature: /^GIF8[79]a/, loader: 'Nsgif', extension: 'webp' },
  { signature: /^.{4}ftypavi[fs]/s, loader: 'Heif', extension: 'webp' },
] as const;

let loading: ReturnType<typeof loadSharp> | undefined;

/** On first use, so that a replica which handles no image never pays its memory. */
async function loadSharp() {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  sharp.concurrency(1);
  // It would also read SVG, TIFF and more.
  sharp.block({ operation: ['VipsForeignLoad'] });
  sharp.unblock({ operation: TYPES.map(({ loader }) => `VipsForeignLoad${loader}Buffer`) });
  return sharp;
}

function typeOf(bytes: Buffer) {
  const start = bytes.toString('latin1', 0, 1024);
  const type = TYPES.find(({ signature }) => signature.test(start));
  if (type) return type;
  const problem = /<svg\b/i.test(start)
    ? 'SVG is refused, as it can hold scripts.'
    : `The file is ${bytes.length === 0 ? 'empty' : 'not of a known type'}.`;
  throw new Refusal(
    'UNSUPPORTED_IMAGE',
    `${problem} Send the bytes of a JPEG, PNG, WebP, GIF or AVIF image.`,
  );
}

function unreadable(): never {
  throw new Refusal('UNSUPPORTED_IMAGE', 'The image is damaged or cut short. Save it anew, and send that.');
}

/** Judges a file by its header alone, which is quick. What it gives back does the slow work. */
export async function inspect(bytes: Buffer): Promise<() => Promise<Shape & { bytes: Buffer }>> {
  const { extension, loader } = typeOf(bytes);
  const sharp = await (loading ??= loadSharp());
  const animated = loader === 'Webp' || loader === 'Nsgif';
  // Cameras' files often draw warnings, and are fine all the same.
  const image = sharp(bytes, { animated, autoOrient: true, failOn: 'error', limitInputPixels: false });
  const { width, height, pageHeight = height } = await image.metadata().catch(unreadable);
  if (width * height > MAX_PIXELS || Math.max(width, pageHeight) > MAX_SIDE) {
    const frames = height > pageHeight ? ` in each of ${height / pageHeight} frames` : '';
    throw new Refusal(
      'IMAGE_TOO_LARGE',
      `The image has ${width} × ${pageHeight} pixels${frames}; the limits are ${MAX_PIXELS / 1e6} million in all, and ${MAX_SIDE} a side.`,
    );
  }

  // Writing it anew is what applies the rotation, and leaves out the location with all other metadata.
  return async () => {
    const { data, info } = await image
      .toFormat(extension === 'jpg' ? 'jpeg' : extension, extension === 'png' ? {} : { quality: 90 })
      .timeout(TIMEOUT)
      .toBuffer({ resolveWithObject: true })
      .catch(unreadable);
    return { bytes: data, extension, width: info.width, height: info.pageHeight ?? info.height };
  };
}

export async function resize(bytes: Buffer, width: number): Promise<Buffer> {
  const sharp = await (loading ??= loadSharp());
  return sharp(bytes, { animated: true })
    .resize({ width, withoutEnlargement: true })
    .webp()
    .timeout(TIMEOUT)
    .toBuffer();
}
