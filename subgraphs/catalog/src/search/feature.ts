import { createProductIndex } from './product-index.ts';

export type SearchFeature = ReturnType<typeof searchFeature>;

/** The index of words, facets and sort orders. `mirror` keeps one current, and `listings` asks it. */
export const searchFeature = () => ({ createIndex: createProductIndex });
