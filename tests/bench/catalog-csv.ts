// A generated catalog for benchmarks. The same count and seed always give the same products, and a larger count
// starts with the smaller one's. As a program: node tests/bench/catalog-csv.ts 10000 > catalog.csv

export interface GeneratedProduct {
  handle: string;
  name: string;
  descriptionHtml: string;
  vendor: string;
  tags: string[];
  /** From the top down. */
  category: [string, string];
  /** Prices have two decimal digits. */
  variants: { sku: string; size: string; colour: string; price: string; stock: number }[];
}

const words = (text: string) => text.split(/,\s*/);

/** Five departments of three shelves: twenty categories. */
const SHELVES = Object.entries({
  Clothing: {
    Tops: 'shirt, sweater, cardigan, tunic',
    Outerwear: 'jacket, parka, poncho, raincoat',
    Accessories: 'scarf, beanie, gloves, belt',
  },
  Kitchen: {
    Cookware: 'skillet, saucepan, stockpot, tagine',
    Tableware: 'platter, bowl, pitcher, tumbler',
    Brewing: 'teapot, kettle, grinder, carafe',
  },
  Home: {
    Textiles: 'blanket, cushion, curtain, quilt',
    Lighting: 'lantern, sconce, pendant, candlestick',
    Storage: 'basket, hamper, crate, trunk',
  },
  Outdoors: {
    Camping: 'hammock, tarp, stove, canteen',
    Bags: 'backpack, duffel, satchel, pannier',
    Garden: 'trowel, planter, trellis, birdhouse',
  },
  Workshop: {
    Stationery: 'notebook, journal, sketchbook, folder',
    Tools: 'chisel, mallet, pliers, scissors',
    Desk: 'organiser, bookend, clipboard, inkwell',
  },
}).flatMap(([department, shelves]) =>
  Object.entries(shelves).map(([shelf, things]) => ({
    category: [department, shelf] as [string, string],
    things: words(things),
  })),
);

const STYLES =
  words(`alpine, coastal, classic, compact, desert, everyday, folding, harbour, heritage, highland, island, meadow,
  modern, nomad, nordic, orchard, prairie, quarry, ridge, river, rustic, studio, summit, tundra, urban, valley, vintage, woodland`);
const MATERIALS =
  words(`bamboo, brass, canvas, cedar, ceramic, copper, cork, cotton, denim, enamel, felt, flannel, hemp, jute,
  leather, linen, maple, merino, pewter, rattan, steel, suede, walnut, willow`);
const VENDORS = words('Alder, Birch, Crane, Dune, Ember, Fjord, Grove, Heron').flatMap((name) =>
  words('Works, Supply, Goods, Mill, Trading').map((kind) => `${name} ${kind}`),
);
const TAGS = words(
  'bestseller, new, gift, recycled, organic, limited, sale, travel, washable, lightweight, repairable, seasonal',
);
const COLOURS = words('Black, White, Navy, Olive, Rust, Sand, Grey, Teal');
const SIZES = words('Small, Medium, Large');
const REMARKS = [
  'It softens with use and keeps its shape for years.',
  'Every edge is finished and checked before it leaves the workshop.',
  'A damp cloth is all the care that it needs.',
  'It packs flat and arrives in paper, without plastic.',
  'Small differences in tone come from the natural dye.',
  'Spare parts are kept in stock for ten years.',
  'It is made in short runs, so each batch is a little different.',
  'The maker repairs it free of charge for the first two years.',
];

/** Each is in the names of about 1 product in 24 to 60. */
export const SEARCH_WORDS = [...SHELVES.flatMap(({ things }) => things), ...STYLES, ...MATERIALS];

/** A linear congruential generator, which is all that sample data needs. */
function seeded(seed: number): (below: number) => number {
  let state = seed >>> 0;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** Products with three variants each, and more stock than a benchmark can sell. */
export function generateProducts(count: number, seed = 1): GeneratedProduct[] {
  const random = seeded(seed);
  const pick = <Item>(items: Item[]) => items[random(items.length)] as Item;
  return Array.from({ length: count }, (_, index) => {
    const { category, things } = pick(SHELVES);
    const [style, material, thing, vendor, colour] = [
      pick(STYLES),
      pick(MATERIALS),
      pick(things),
      pick(VENDORS),
      pick(COLOURS),
    ];
    const model = 100_001 + index;
    const cents = 900 + random(200) * 100 + 90;
    return {
      handle: `${style}-${material}-${thing}-${model}`,
      name: `${style} ${material} ${thing} ${model}`.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
      descriptionHtml: `<p>This ${thing} from ${vendor} is made of ${material}, with ${pick(MATERIALS)} details.</p><p>${pick(REMARKS)} ${pick(REMARKS)}</p>`,
      vendor,
      tags: [...new Set([pick(TAGS), pick(TAGS), material])],
      category,
      variants: SIZES.map((size, step) => ({
        sku: `${thing.slice(0, 3).toUpperCase()}-${model}-${size[0]}`,
        size,
        colour,
        price: ((cents + step * 500) / 100).toFixed(2),
        stock: 100_000 + random(1000),
      })),
    };
  });
}

const HEADER = `Handle,Title,Body (HTML),Vendor,Product Category,Tags,Status,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price`;

export function toShopifyCsv(products: GeneratedProduct[]): string {
  const rows = products.flatMap(({ handle, name, descriptionHtml, vendor, category, tags, variants }) =>
    variants.map(({ sku, size, colour, price, stock }, index) => {
      const once = (cell: string) => (index === 0 ? `"${cell.replaceAll('"', '""')}"` : '');
      const own = [name, descriptionHtml, vendor, category.join(' > '), tags.join(', '), 'active'].map(once);
      return [
        handle,
        ...own,
        once('Size'),
        size,
        once('Colour'),
        colour,
        sku,
        'shopify',
        stock,
        'deny',
        price,
      ].join();
    }),
  );
  return `${HEADER}\n${rows.join('\n')}\n`;
}

if (import.meta.main) process.stdout.write(toShopifyCsv(generateProducts(Number(process.argv[2] ?? 1000))));
