// WordPress stores text in one form, and shows it in another. These give the form that it shows.
import { decodeHTMLStrict } from 'entities';

/** Names and terms are stored with entities: `Salt &amp; Pepper`. */
export const decodeName = (text: string): string => decodeHTMLStrict(text).trim();

/** The exporter writes a line break as `\n`, after any carriage return, and a real `\n` as `\\n`. */
const restoreBreaks = (text: string) =>
  text.replace(/\\\\n|\n?\\n/g, (found) => (found === '\\\\n' ? '\\n' : '\n'));

const VERBATIM = ['pre', 'script', 'style'];
const BLOCKS = [
  ...VERBATIM,
  ...'address article aside blockquote caption col colgroup dd details div dl dt figcaption figure footer form'.split(
    ' ',
  ),
  ...'h[1-6] header hr li nav ol p section summary table tbody td tfoot th thead tr ul'.split(' '),
];
const BLOCK_TAG = new RegExp(`(</?(?:${BLOCKS.join('|')})(?:[\\s/][^<>]*)?>|<!--[^<>]*>)`, 'i');

/** Blank lines part paragraphs, and a single line break is kept as one. */
function breakLines(text: string, within: string | undefined): string {
  const paragraphs = text
    .replace(/<[a-z][^<>]*>/gi, (tag) => tag.replaceAll('\n', ' '))
    .split('\n')
    .map((line) => line.trim())
    .join('\n')
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.trim().replace(/(?:<br ?\/?>)?\n/gi, '<br />'))
    .filter(Boolean);
  if (paragraphs.length === 0) return text;
  const staysBare = within !== undefined && (paragraphs.length === 1 || /^(p|h\d)$/.test(within));
  return staysBare ? paragraphs.join('<br /><br />') : paragraphs.map((each) => `<p>${each}</p>`).join('\n');
}

/** A description's paragraphs are stored as bare lines, between whatever blocks of HTML it has. */
export function withParagraphs(stored: string): string {
  const open: string[] = [];
  return restoreBreaks(stored)
    .split(BLOCK_TAG)
    .map((piece, index) => {
      const within = open.at(-1);
      if (index % 2 === 0) return VERBATIM.includes(within ?? '') ? piece : breakLines(piece, within);
      const [, slash, name] = /^<(\/?)(\w+)/.exec(piece.toLowerCase()) ?? [];
      if (slash) open.pop();
      else if (name && name !== 'hr' && name !== 'col') open.push(name);
      return piece;
    })
    .join('');
}
