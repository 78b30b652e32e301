import sanitize from 'sanitize-html';

const ALLOWED: sanitize.IOptions = {
  allowedTags: [...sanitize.defaults.allowedTags, 'img', 'del', 'ins'],
  allowedAttributes: {
    '*': ['dir', 'lang'],
    a: ['href', 'title'],
    img: ['src', 'alt', 'width', 'height'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan'],
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  nestingLimit: 50,
  parseStyleAttributes: false,
};

/** Control characters become spaces: descriptions pasted from word processors are full of them. */
export const sanitizeHtml = (html: string): string =>
  sanitize(html, ALLOWED)
    .replace(/[^\P{Cc}\t\n]/gu, (control) => (control === '\r' ? '' : ' '))
    .toWellFormed()
    .trim();

const BLOCK_TAG =
  /<\/?(?:p|div|br|hr|li|ul|ol|dl|dt|dd|tr|table|h[1-6]|blockquote|pre|section|article)\b[^>]*>/g;
const ESCAPED: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

/** For the output of `sanitizeHtml` only, where every `<` starts a tag and these four are the only entities. */
export const plainText = (sanitized: string): string =>
  sanitized
    .replace(/\s+/g, ' ')
    .replace(BLOCK_TAG, '\n')
    .replace(/<\/t[dh]>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/\s{2,}/g, (gap) => (gap.includes('\n') ? '\n' : ' '))
    .replace(/&(?:lt|gt|quot|amp);/g, (entity) => ESCAPED[entity] ?? entity)
    .trim();
