import { newId } from '@souk/kit';

// An upload's name holds its size and type, so that showing a product never looks an image up. Products store
// `/media/<name>`, without the shop's address, which may change.

export const MEDIA_PATH = '/media/';
export const COPY_WIDTHS = [160, 320, 640, 960, 1280, 2048];
const WIDEST_COPY = Math.max(...COPY_WIDTHS);

export const CONTENT_TYPES = { jpg: 'image/jpeg', png: 'image/png', webp: 'image/webp' };

export interface Shape {
  width: number;
  height: number;
  extension: keyof typeof CONTENT_TYPES;
}

const NAME = String.raw`img_[0-9a-f]{32}-(\d{1,5})x(\d{1,5})\.(jpg|png|webp)`;
const WHOLE_NAME = new RegExp(`^${NAME}$`);
const ADDRESS = new RegExp(
  String.raw`^(?<base>https?://[^?#]+)?(?<path>${MEDIA_PATH}(?<name>${NAME})(?:/\d+\.webp)?)$`,
);

export const newName = ({ width, height, extension }: Shape) =>
  `${newId('img')}-${width}x${height}.${extension}`;

/** Undefined unless this is the name of an upload. */
export function shapeOf(name: string): Shape | undefined {
  const [, width, height, extension] = WHOLE_NAME.exec(name) ?? [];
  if (!extension) return undefined;
  return { width: Number(width), height: Number(height), extension: extension as Shape['extension'] };
}

export interface UploadAddress {
  /** What stands before `path`. Undefined as it is stored. */
  base: string | undefined;
  path: string;
  name: string;
}

/** Undefined unless `url` looks like that of an upload or its copy, in this shop or another. */
export const uploadAt = (url: string) => ADDRESS.exec(url)?.groups as UploadAddress | undefined;

/** Every width past the image's own gives the same copy. */
export function copyWidth(shape: Shape, wanted: number): number {
  const needed = Math.min(wanted, shape.width);
  return COPY_WIDTHS.find((width) => width >= needed) ?? WIDEST_COPY;
}

export const copyName = (name: string, width: number) => `${name}/${width}.webp`;
