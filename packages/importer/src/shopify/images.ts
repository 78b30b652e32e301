import type { Row } from '../files/row.ts';
import { quoted } from '../findings.ts';
import type { Image } from '../products.ts';
import { isWebAddress } from '../sheet/product-format.ts';
import type { Sheet } from '../sheet/sheet.ts';

function urlIn(sheet: Sheet, row: Row, column: string): string | undefined {
  const url = sheet.text(row, column);
  return !url || isWebAddress(url)
    ? url
    : sheet.problem(row, column, `${quoted(url)} is not an http or https URL.`);
}

export function readImages(sheet: Sheet, rows: Row[]): Image[] | undefined {
  if (!sheet.has('images')) return undefined;
  const images = new Map<string, string | undefined>();
  const placed = rows.map((row) => ({
    row,
    position: sheet.quantity(row, 'imagePosition') ?? Number.MAX_SAFE_INTEGER,
  }));
  for (const { row } of placed.sort((a, b) => a.position - b.position)) {
    const url = urlIn(sheet, row, 'images');
    if (url && !images.has(url)) images.set(url, sheet.text(row, 'imageAltText'));
  }
  // In Shopify a variant's image is one of its product's. In Souk's own export it stands by itself.
  for (const url of sheet.has('variantImageAltText')
    ? []
    : rows.map((row) => urlIn(sheet, row, 'variantImage')))
    if (url && !images.has(url)) images.set(url, undefined);
  return [...images].map(([url, altText]) => ({ url, altText }));
}

export function readVariantImage(sheet: Sheet, row: Row, images: Image[] | undefined): Image | undefined {
  const url = urlIn(sheet, row, 'variantImage');
  if (url === undefined) return undefined;
  if (sheet.has('variantImageAltText')) return { url, altText: sheet.text(row, 'variantImageAltText') };
  return images?.find((image) => image.url === url) ?? { url };
}
