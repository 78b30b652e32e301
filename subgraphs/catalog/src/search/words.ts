/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  đ: 'd',
  ð: 'd',
  ø: 'o',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ς: 'σ',
};
const ODD_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

/** Accents, and the optional vowel points of Hebrew and Arabic. Marks of other scripts make another letter. */
const ACCENT = /(?=\p{Mn})[\u0300-\u036f\u0591-\u05c7\u064b-\u0670]|\p{Variation_Selector}|\u0640/gu;

/** Scripts that put no space between words. */
const UNSPACED = String.raw`[[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]&&[\p{L}\p{M}\p{N}]]`;
/** A trailing `++` or `#` belongs to its word, as in `c++`. */
const WORD = new RegExp(
  String.raw`${UNSPACED}+|[[\p{L}\p{M}\p{N}]--${UNSPACED}]+(?:(?:\+\+|#)(?![\p{L}\p{N}]))?`,
  'gv',
);
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'v');
const SIGNS_ALONE = /(?<!\S)[^\s\p{L}\p{M}\p{N}]+(?!\S)/gu;

const MAX_WORD_LENGTH = 40;

/** Lower case without accents or apostrophes: `Đồng hồ` gives `dong ho`. */
export function fold(text: string): string {
  if (!/[^ -~\n]/.test(text)) return text.toLowerCase().replaceAll("'", '');
  return text
    .replace(/['’™\u00ad]/g, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENT, '')
    .replace(ODD_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC');
}

/** Short enough for a cursor. */
export const sortableName = (name: string): string => fold(name).slice(0, 80);

const pairsOf = (letters: string[]) => letters.slice(1).map((letter, index) => `${letters[index]}${letter}`);

function split(folded: string, splitUnspaced: (letters: string[]) => string[]): string[] {
  const words: string[] = [];
  for (const word of folded.match(WORD) ?? []) {
    if (word >= '\u0e00' && STARTS_UNSPACED.test(word))
      for (const part of splitUnspaced([...word])) words.push(part);
    else words.push(word.slice(0, MAX_WORD_LENGTH));
  }
  return words;
}

const signsIn = (folded: string) =>
  (folded.match(SIGNS_ALONE) ?? []).map((signs) => signs.slice(0, MAX_WORD_LENGTH));

/** What a text is found by. Unspaced text gives each pair of neighbours, and its last letter. */
export function indexWords(text: string): string[] {
  const folded = fold(text);
  return [...split(folded, (letters) => [...pairsOf(letters), ...letters.slice(-1)]), ...signsIn(folded)];
}

/** What a search asks for. Signs that stand alone, such as `&` or `.*`, count only where there is no word. */
export function searchWords(text: string): string[] {
  const folded = fold(text);
  const words = split(folded, (letters) => (letters.length > 1 ? pairsOf(letters) : letters));
  return [...new Set(words.length > 0 ? words : signsIn(folded))];
}

/** Whether one letter was added, dropped, replaced, or swapped with its neighbour. */
export function isOneTypoApart(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let [endA, endB] = [a.length, b.length];
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  const [restA, restB] = [endA - start, endB - start];
  if (restA === 2 && restB === 2) return a[start] === b[start + 1] && a[start + 1] === b[start];
  return Math.max(restA, restB) === 1;
}
