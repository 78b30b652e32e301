import { Extension, Node } from '@tiptap/react';
import { StarterKit } from '@tiptap/starter-kit';
import { describe, KEPT } from './kept-html.ts';

const keptNode = (name: string, tag: 'div' | 'span') =>
  Node.create({
    name,
    atom: true,
    inline: tag === 'span',
    group: tag === 'span' ? 'inline' : 'block',
    addAttributes: () => ({ [KEPT]: { default: '', parseHTML: (box) => box.getAttribute(KEPT) } }),
    parseHTML: () => [{ tag: `${tag}[${KEPT}]` }],
    renderHTML: ({ node, HTMLAttributes }) => [tag, HTMLAttributes, describe(node.attrs[KEPT] as string)],
  });

const languageAttributes = Extension.create({
  name: 'languageAttributes',
  addGlobalAttributes: () => [
    {
      types: ['paragraph', 'heading', 'bulletList', 'orderedList', 'listItem', 'blockquote', 'codeBlock'],
      attributes: { dir: { default: null }, lang: { default: null } },
    },
  ],
});

export const extensions = [
  StarterKit.configure({ link: { openOnClick: false, HTMLAttributes: { target: null, rel: null } } }),
  languageAttributes,
  keptNode('keptBlock', 'div'),
  keptNode('keptInline', 'span'),
];
