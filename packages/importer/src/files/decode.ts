import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { quoted, UnreadableFile, type Findings } from '../findings.ts';
import { optionNames, type ImportOptions } from '../options.ts';

const BYTE_ORDER_MARKS = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  efbbbf: 'utf-8',
  fffe: 'utf-16le',
  feff: 'utf-16be',
};
/** How .gz files start, and .xls workbooks and those with a password. */
const NOT_TEXT = ['d0cf11e0', '1f8b'];

/** The text of a file in any encoding that it shows, with `\n` for every kind of line end. */
export function decode(bytes: Buffer, options: ImportOptions, findings: Findings): string {
  const given = options.encoding;
  const option = optionNames(options).encoding;
  const start = bytes.subarray(0, 4).toString('hex');
  if (NOT_TEXT.some((signature) => start.startsWith(signature))) {
    throw new UnreadableFile(
      'This kind of workbook or archive cannot be read. Save it as "CSV UTF-8", or as .xlsx without a password.',
    );
  }
  if (given !== undefined && !iconv.encodingExists(given)) {
    throw new UnreadableFile(`${option} ${quoted(given)} is not known. Try a name such as windows-1252.`);
  }
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  const utf8 = asUtf8(bytes);
  const encoding =
    marked ??
    given ??
    unmarkedUtf16(bytes) ??
    (utf8 === undefined ? codePageOf(bytes, option, findings) : 'utf-8');
  const isUtf8 = /^utf-?8$/i.test(encoding);
  // DOS programs end a file with Ctrl-Z.
  const text = ((isUtf8 ? utf8 : undefined) ?? iconv.decode(bytes, encoding))
    .replace(/\r*\n|\r/g, '\n')
    .replace(/\cZ\n?$/, '');
  const isSound = isUtf8 ? utf8 !== undefined : !text.includes('\ufffd');
  if (!isSound)
    throw new UnreadableFile(
      `This line is not valid ${encoding}. Correct it, or name the right code page with ${option}.`,
      lineOf(text, /\ufffd/),
    );
  return text;
}

/** Undefined if the bytes are not valid UTF-8. */
function asUtf8(bytes: Buffer): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const lineOf = (text: string, pattern: RegExp) =>
  text.slice(0, text.search(pattern)).split(/\r\n?|\n/).length;

/** Headers are mostly ASCII, so in UTF-16 every other byte of them is 0. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const head = [...bytes.subarray(0, 400)];
  const isZeroAt = (parity: number) =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length > head.length / 4;
  return isZeroAt(1) ? 'utf-16le' : isZeroAt(0) ? 'utf-16be' : undefined;
}

const WORD_WITH_HIGH_BYTES = /[@-~]{0,30}[\x80-\xff][@-\xff]{0,60}/g;
const UTF8_LETTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g;

/** A file does not name its code page. A clear one is used and reported; for any other, the merchant is asked. */
function codePageOf(bytes: Buffer, option: string, findings: Findings): string {
  const raw = bytes.toString('latin1');
  const words = [
    ...new Set(
      raw
        .matchAll(WORD_WITH_HIGH_BYTES)
        .take(20_000)
        .map(([word]) => word),
    ),
  ];
  const highBytes = (text: string) => text.match(/[\x80-\xff]/g) ?? [];
  const sample = words.join(' ');
  // Mostly UTF-8 means UTF-8 with damage, which the caller then locates.
  if (highBytes(sample.replace(UTF8_LETTER, '')).length < highBytes(sample).length * 0.4) return 'utf-8';

  const readAs = (encoding: string, text = sample) => iconv.decode(Buffer.from(text, 'latin1'), encoding);
  const example = (encoding: string) => quoted(readAs(encoding, words.slice(0, 3).join(' ')));
  const encoding = looksWestern(readAs('windows-1252'))
    ? 'windows-1252'
    : (latinPageOf(sample, readAs) ??
      (new Set(highBytes(sample)).size >= 8 && clearWinner(Buffer.from(sample, 'latin1'))));
  const line = lineOf(raw, /[\x80-\xff]/);
  if (!encoding) {
    const readings = ['windows-1252', 'windows-1250', 'windows-1251'].map(
      (name) => `${example(name)} in ${name}`,
    );
    throw new UnreadableFile(
      `The file is not UTF-8, and its code page is unclear: it reads ${readings.join(', ')}. Name it with ${option}, or save the file as "CSV UTF-8".`,
      line,
    );
  }
  findings.notes.push({
    line,
    message: `Read as ${encoding}, which gives ${example(encoding)}. If that is wrong, use ${option}.`,
  });
  return encoding;
}

/** What other code pages turn into when they are read as windows-1252. */
const NOT_WESTERN = [
  /[À-ÿ]{4}|(?<![a-zÀ-ÿ])[À-ÿ]{3}(?![a-z])/i, // another script
  /[\ufffdƒ†‡ˆ‰‹›˜¤¦¨¬¯¸ðþýÐÞÝŸŽž]|[¡-¬¯-³µ¶¹-¿×÷](?<![¡¿«°±µ×])\p{L}|\p{L}[¡¿£¥§]/u, // signs where letters belong
  /[a-z][ŠŒÀ-Þ]|ì\p{L}|[øù]\p{L}*[íáš]|[íáš]\p{L}*[øù]|õ(?!e)/u, // Mac Roman, Czech, Hungarian
];

const looksWestern = (text: string) => !NOT_WESTERN.some((pattern) => pattern.test(text));

/** Polish, Czech and Slovak, Hungarian, Romanian; Turkish. */
const ALPHABETS = {
  'windows-1250': ['ąćęłńóśźż', 'áäčďéěíĺľňóôŕřšťúůýž', 'áéíóöőúüű', 'ăâîşţ'],
  'windows-1254': ['âçğıİîöşûü'],
};

/** The one page in which all accented letters are those of one language. The detector is weak at these. */
function latinPageOf(sample: string, readAs: (encoding: string) => string): string | undefined {
  if (sample.replace(/[^a-z]/gi, '').length < sample.length * 0.4) return undefined;
  const fitting = Object.entries(ALPHABETS).filter(([encoding, alphabets]) => {
    const letters = readAs(encoding).replace(/[ -~\u00a0–—‘’‚“”„…€°×®™]/g, '');
    return alphabets.some((alphabet) => new RegExp(`^[${alphabet}]+$`, 'iu').test(letters));
  });
  return fitting.length === 1 ? fitting[0]?.[0] : undefined;
}

/** The detector names ISO pages where the Windows ones, which spreadsheets write, read the same letters. */
const WINDOWS_PAGES: Record<string, string> = {
  'ISO-8859-1': 'windows-1252',
  'ISO-8859-7': 'windows-1253',
  'ISO-8859-8': 'windows-1255',
  'ISO-8859-9': 'windows-1254',
};

function clearWinner(sample: Buffer): string | undefined {
  const [best, next] = analyse(sample);
  const isClear = best && best.confidence >= 25 && best.confidence - (next?.confidence ?? 0) >= 15;
  const name = isClear ? (WINDOWS_PAGES[best.name] ?? best.name) : '';
  // Cyrillic and Greek capitals stand where Hebrew has only vowel points, and the detector can mistake them.
  if (name === 'windows-1255' && sample.some((byte) => byte >= 0xc0 && byte <= 0xd3)) return undefined;
  return iconv.encodingExists(name) && !name.startsWith('ISO') ? name : undefined;
}
