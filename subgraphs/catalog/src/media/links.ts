import { UserError } from '@souk/kit';
import type { ClientSession } from 'mongodb';
import type { ProductDraft } from '../products/drafts.ts';
import type { StoredImage, StoredProduct } from '../products/store.ts';
import { uploadAt, type UploadAddress } from './names.ts';
import type { MediaStore } from './store.ts';

interface Revision {
  stored: StoredProduct | undefined;
  draft: ProductDraft;
  mayLackImages?: boolean;
}

/** For sanitised HTML, where each attribute is written just so. */
const URL_IN_HTML = /(?<= (?:src|href)=")[^"<>]+(?=")/g;

export const replaceUrlsIn = (html: string, replace: (url: string) => string) =>
  html.replace(URL_IN_HTML, replace);

/** The draft with every image's address replaced, in its description too. */
function withUrls(draft: ProductDraft, replace: (url: string) => string): ProductDraft {
  const moved = (image: StoredImage) => ({ ...image, url: replace(image.url) });
  return {
    ...draft,
    descriptionHtml: draft.descriptionHtml && replaceUrlsIn(draft.descriptionHtml, replace),
    images: draft.images.map(moved),
    variants: draft.variants.map((variant) =>
      variant.image ? { ...variant, image: moved(variant.image) } : variant,
    ),
  };
}

const uploadsIn = ({ images, variants, descriptionHtml }: ProductDraft): UploadAddress[] =>
  [
    ...images.map(({ url }) => url),
    ...variants.flatMap(({ image }) => image?.url ?? []),
    ...(descriptionHtml?.match(URL_IN_HTML) ?? []),
  ].flatMap((url) => uploadAt(url) ?? []);

function missing({ images, descriptionHtml }: ProductDraft, name: string): UserError {
  const message = `The shop has no image ${name}; one that no product uses is removed in time. Upload it again.`;
  const index = images.findIndex(({ url }) => url.includes(name));
  if (index >= 0) return new UserError('NOT_FOUND', message, ['input', 'images', String(index), 'url']);
  return new UserError('NOT_FOUND', message, [
    'input',
    descriptionHtml?.includes(name) ? 'descriptionHtml' : 'variants',
  ]);
}

/**
 * Ties drafts to the uploads that they show. An upload is known by its name under any address, since the shop's
 * may have changed since an export. Without a session nothing is written.
 */
export function createUploadLinker(store: MediaStore, publicUrl: string) {
  const isHere = ({ base = publicUrl }: UploadAddress) => base === publicUrl;

  function link({ stored, draft, mayLackImages }: Revision, existing: string[]): ProductDraft {
    const shown = uploadsIn(draft);
    if (shown.length === 0 && !draft.uploads) return draft;
    const known = new Set([...(stored?.uploads ?? []), ...existing]);
    const shownBefore = new Set(stored && uploadsIn(stored).map(({ name }) => name));
    const lost = shown.find((each) => isHere(each) && !known.has(each.name) && !shownBefore.has(each.name));
    if (lost && !mayLackImages) throw missing(draft, lost.name);

    const uploads = [...new Set(shown.map(({ name }) => name))].filter((name) => known.has(name));
    const linked = withUrls(draft, (url) => {
      const upload = uploadAt(url);
      return upload && known.has(upload.name) ? upload.path : url;
    });
    return { ...linked, uploads: uploads.length > 0 ? uploads : null };
  }

  return async (revisions: Revision[], session?: ClientSession): Promise<Revision[]> => {
    const added = revisions.flatMap(({ stored, draft }) =>
      uploadsIn(draft).flatMap(({ name }) => (stored?.uploads?.includes(name) ? [] : name)),
    );
    const existing = added.length > 0 ? await store.existing([...new Set(added)], session) : [];
    if (session && existing.length > 0) await store.markUsed(existing, session);
    return revisions.map((revision) => ({ ...revision, draft: link(revision, existing) }));
  };
}
