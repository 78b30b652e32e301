import { badInput } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { replaceUrlsIn } from './links.ts';
import { copyName, copyWidth, MEDIA_PATH, shapeOf } from './names.ts';

/** Undefined for a picture that is served elsewhere. */
const shapeAt = (url: string) =>
  url.startsWith(MEDIA_PATH) ? shapeOf(url.slice(MEDIA_PATH.length)) : undefined;

export function mediaResolvers(publicUrl: string): Resolvers {
  const absolute = (url: string) => (url.startsWith(`${MEDIA_PATH}img_`) ? publicUrl + url : url);
  return {
    Product: {
      descriptionHtml: ({ descriptionHtml, uploads }) =>
        uploads && descriptionHtml ? replaceUrlsIn(descriptionHtml, absolute) : descriptionHtml,
    },
    ProductImage: {
      url: ({ url }) => absolute(url),
      width: ({ url }) => shapeAt(url)?.width ?? null,
      height: ({ url }) => shapeAt(url)?.height ?? null,
      resized({ url }, { width }) {
        if (width < 1) throw badInput('width must be at least 1.');
        const shape = shapeAt(url);
        return absolute(shape ? copyName(url, copyWidth(shape, width)) : url);
      },
    },
  };
}
