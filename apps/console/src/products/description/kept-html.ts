// The editor drops whatever it has no node for. So tables, videos and the like go through it as sealed boxes.

export const KEPT = 'data-kept';

const words = (list: string) => new Set(list.split(' '));

const BLOCKS = words('p h1 h2 h3 h4 h5 h6 ul ol li blockquote pre');
const OTHER_EDITABLE = words('a b strong i em u s del code br hr span div');
const INLINE = words(
  'a abbr b bdi bdo cite code data del dfn em i iframe img ins kbd mark q ruby s samp small span strong sub sup time u var wbr',
);

function isEditable(element: Element): boolean {
  // A code block holds only text.
  if (element.matches('pre:has(:not(code, br))')) return false;
  if (BLOCKS.has(element.localName)) return true;
  return OTHER_EDITABLE.has(element.localName) && !element.matches('[dir], [lang]');
}

/** Nothing in such a document runs or loads. */
const parse = (html: string) => new DOMParser().parseFromString(`<body>${html}`, 'text/html').body;

function sealWithin(parent: Element): void {
  for (const element of [...parent.children]) {
    if (isEditable(element)) {
      sealWithin(element);
      continue;
    }
    const isInText =
      INLINE.has(element.localName) && (element.localName !== 'iframe' || !parent.matches('body, div'));
    const box = parent.ownerDocument.createElement(isInText ? 'span' : 'div');
    box.setAttribute(KEPT, element.outerHTML);
    element.replaceWith(box);
  }
}

export function seal(html: string): string {
  const body = parse(html);
  sealWithin(body);
  return body.innerHTML;
}

/** Also takes out the paragraphs that the editor needs and the shop does not. */
export function unseal(html: string): string {
  const body = parse(html);
  for (const paragraph of body.querySelectorAll('li > p:only-child:not([dir], [lang])'))
    paragraph.replaceWith(...paragraph.childNodes);
  while (body.lastElementChild?.matches('p:empty')) body.lastElementChild.remove();
  for (const box of body.querySelectorAll(`[${KEPT}]`))
    box.replaceWith(...parse(box.getAttribute(KEPT) ?? '').childNodes);
  return body.innerHTML;
}

const KINDS: Record<string, string> = { table: 'Table', iframe: 'Video', img: 'Image', figure: 'Figure' };

/** What a box shows in the editor, as plain text. */
export function describe(html: string): string {
  const element = parse(html.replaceAll('</t', ' </t')).firstElementChild;
  const text =
    ['alt', 'title'].map((name) => element?.getAttribute(name)).find(Boolean) ?? element?.textContent;
  const summary = (text?.trim() || element?.getAttribute('src')) ?? '';
  return [KINDS[element?.localName ?? ''], summary.slice(0, 200)].filter(Boolean).join(': ');
}
