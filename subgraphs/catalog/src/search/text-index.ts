import { indexWords, isOneTypoApart, searchWords } from './words.ts';

/** An item's texts, the most telling first: name, SKUs, tags, vendor, description. */
export type Texts = [string, string, string, string, string];

/** A whole word counts double, so the start of a word in the name still beats a whole word elsewhere. */
const WEIGHTS = [128, 15, 7, 3, 1];
const FIELD_BITS = 3;
const FIELD_MASK = 2 ** FIELD_BITS - 1;
const MAX_SEARCH_WORDS = 32;
const SHORTEST_WITH_TYPO = 5;

/** A number such as a SKU's is never a typo for another. */
const mayHaveTypo = (word: string) => word.length >= SHORTEST_WITH_TYPO - 1 && /^[\p{L}\p{M}]+$/u.test(word);

/**
 * An inverted index. Each item has a slot, and each word lists slots with the best field that has it. Removing an
 * item only empties its slot; the lists are rewritten once half the slots are empty.
 */
export function createTextIndex<Item extends { slot: number }>() {
  let items: (Item | undefined)[] = [];
  let emptySlots = 0;
  const postings = new Map<string, number[]>();
  const wordsByStart = new Map<string, string[]>();
  const wordsByLength = new Map<number, string[]>();

  function file<Key>(shelves: Map<Key, string[]>, key: Key, word: string): void {
    if (!shelves.get(key)?.push(word)) shelves.set(key, [word]);
  }

  function addWord(word: string, list: number[]): void {
    postings.set(word, list);
    file(wordsByStart, word.slice(0, 2), word);
    if (mayHaveTypo(word)) file(wordsByLength, word.length, word);
  }

  function compact(): void {
    const old = { items, postings: [...postings] };
    items = items.filter((item) => item !== undefined);
    items.forEach((item, slot) => item && (item.slot = slot));
    emptySlots = 0;
    for (const map of [postings, wordsByStart, wordsByLength]) map.clear();
    for (const [word, list] of old.postings) {
      const kept: number[] = [];
      for (const posting of list) {
        const item = old.items[posting >> FIELD_BITS];
        if (item) kept.push((item.slot << FIELD_BITS) | (posting & FIELD_MASK));
      }
      if (kept.length > 0) addWord(word, kept);
    }
  }

  function wordsStartingWith(start: string): string[] {
    if (start.length > 1)
      return (wordsByStart.get(start.slice(0, 2)) ?? []).filter((word) => word.startsWith(start));
    return [...wordsByStart].flatMap(([key, words]) => (key.startsWith(start) ? words : []));
  }

  function wordsNear(typed: string): string[] {
    if (!mayHaveTypo(typed)) return [];
    return [typed.length - 1, typed.length, typed.length + 1]
      .filter((length) => Math.max(length, typed.length) >= SHORTEST_WITH_TYPO)
      .flatMap((length) => (wordsByLength.get(length) ?? []).filter((word) => isOneTypoApart(word, typed)));
  }

  /** A typo is assumed only if the word as typed finds nothing that the caller may see. */
  function wordsFor(typed: string, isVisible: (item: Item) => boolean): string[] {
    const words = wordsStartingWith(typed);
    const isSeen = (posting: number) => {
      const item = items[posting >> FIELD_BITS];
      return item !== undefined && isVisible(item);
    };
    return words.some((word) => postings.get(word)?.some(isSeen)) ? words : wordsNear(typed);
  }

  return {
    /** Gives the item its slot. */
    add(item: Item, texts: Texts): void {
      item.slot = items.push(item) - 1;
      for (const [field, text] of texts.entries()) {
        const posting = (item.slot << FIELD_BITS) | field;
        for (const word of indexWords(text)) {
          const list = postings.get(word);
          if (!list) addWord(word, [posting]);
          else if ((list.at(-1) ?? 0) >> FIELD_BITS !== item.slot) list.push(posting);
        }
      }
    },

    remove({ slot }: Item): void {
      items[slot] = undefined;
      if (++emptySlots > Math.max(100, items.length / 2)) compact();
    },

    /** The visible items that have every word. A score depends on its item alone, so it can go in a cursor. */
    search(text: string, isVisible: (item: Item) => boolean): { item: Item; score: number }[] {
      const typedWords = searchWords(text).slice(0, MAX_SEARCH_WORDS);
      const wordsFound = new Uint8Array(items.length);
      const best = new Uint16Array(items.length);
      const scores = new Uint16Array(items.length);
      let slots: number[] = [];
      for (const [turn, typed] of typedWords.entries()) {
        slots = [];
        for (const word of wordsFor(typed, isVisible)) {
          const factor = word === typed ? 2 : 1;
          for (const posting of postings.get(word) ?? []) {
            const slot = posting >> FIELD_BITS;
            if ((wordsFound[slot] ?? 0) < turn) continue;
            if (wordsFound[slot] === turn) {
              wordsFound[slot] = turn + 1;
              best[slot] = 0;
              slots.push(slot);
            }
            best[slot] = Math.max(best[slot] ?? 0, (WEIGHTS[posting & FIELD_MASK] ?? 0) * factor);
          }
        }
        if (slots.length === 0) break;
        for (const slot of slots) scores[slot] = (scores[slot] ?? 0) + (best[slot] ?? 0);
      }
      const hits = [];
      for (const slot of slots) {
        const item = items[slot];
        if (item && isVisible(item)) hits.push({ item, score: scores[slot] ?? 0 });
      }
      return hits;
    },
  };
}
