export interface DemoProduct {
  name: string;
  /** In US dollars, for the first variant. */
  price: number;
  /** The price before a sale. */
  was?: number;
  tags: string;
  description: string;
  /** Every combination of values is a variant. A value that costs more says how much: `Large +6`. */
  options?: Record<string, string>;
  /** Of each variant, after the made-up orders. Left out, it varies; null is not tracked. */
  stock?: number | null;
  allowBackorder?: true;
  isDigital?: true;
  isDraft?: true;
}

export interface DemoShelf {
  category: string[];
  vendor: string;
  products: DemoProduct[];
}

const item = (
  name: string,
  price: number,
  tags: string,
  description: string,
  more: Partial<DemoProduct> = {},
): DemoProduct => ({
  name,
  price,
  tags,
  description,
  ...more,
});

const SIZES = 'S, M, L, XL';

export const DEMO_SHELVES: DemoShelf[] = [
  {
    category: ['Kitchen', 'Cookware'],
    vendor: 'Ember & Clay',
    products: [
      item(
        'Glazed Clay Tagine',
        58,
        'clay, bestseller',
        'Its tall lid returns the steam to the stew, so little water is needed.',
        { options: { Size: '26 cm, 32 cm +16' } },
      ),
      item(
        'Carbon Steel Skillet',
        49,
        'steel',
        'Lighter than cast iron, and darker and smoother with every meal.',
        { options: { Size: '24 cm, 28 cm +10' } },
      ),
      item(
        'Copper Saucepan',
        124,
        'copper',
        'Two millimetres of copper, lined with tin. Made to order when the shelf is empty.',
        { stock: 2, allowBackorder: true },
      ),
      item(
        'Granite Mortar and Pestle',
        36,
        'stone, gift',
        'Heavy enough to stay put, and rough enough to crack pepper.',
      ),
    ],
  },
  {
    category: ['Kitchen', 'Tableware'],
    vendor: 'Ember & Clay',
    products: [
      item(
        'Stoneware Mug',
        18,
        'clay, gift, bestseller',
        'Holds 350 ml, and has a handle with room for three fingers.',
        { options: { Colour: 'Sand, Indigo, Moss' } },
      ),
      item(
        'Crème Brûlée Dishes, Set of 4',
        28,
        'clay',
        'Wide and shallow, for more crust in every spoonful.',
        { was: 34 },
      ),
      item(
        'Olive Wood Serving Board',
        42,
        'wood, gift',
        'Cut from trees that no longer bear fruit. No two have the same grain.',
        { options: { Size: 'Small, Large +20' } },
      ),
      item(
        'Recycled Glass Tumblers, Set of 6',
        32,
        'glass, recycled',
        'Blown from old bottles, with a faint green tint and a few bubbles.',
      ),
    ],
  },
  {
    category: ['Pantry', 'Tea and Coffee'],
    vendor: 'Caravan Provisions',
    products: [
      item(
        'Mint Green Tea',
        9.5,
        'tea, organic, bestseller',
        'Rolled green tea with dried spearmint. Brew it strong and pour it from a height.',
        { options: { Weight: '100 g, 250 g +11' } },
      ),
      item('Uji Matcha 宇治抹茶', 27, 'tea', 'Stone-ground from shaded spring leaves, in a 30 g tin.'),
      item('Cardamom Coffee', 14, 'coffee', 'A medium roast with crushed green cardamom.', {
        options: { Grind: 'Whole bean, Filter, Extra fine' },
      }),
      item('Smoked Black Tea', 11, 'tea', 'Dried over pine embers. Good with cheese, and in a marinade.'),
    ],
  },
  {
    category: ['Pantry', 'Spices'],
    vendor: 'Caravan Provisions',
    products: [
      item('Saffron Threads', 16, 'spice, gift', 'Only the red tips, from the latest harvest.', {
        options: { Weight: '1 g, 3 g +26' },
      }),
      item('Ras el Hanout', 8, 'spice, bestseller', 'Nineteen spices and rose petals, ground each week.'),
      item(
        "Za'atar",
        7.5,
        'spice, organic',
        'Wild thyme, sumac and toasted sesame. Stir it into oil for bread.',
      ),
      item('Preserved Lemons', 9, 'organic', 'Small lemons, salt and three months of patience.', {
        stock: 0,
      }),
    ],
  },
  {
    category: ['Home', 'Textiles'],
    vendor: 'High Atlas Looms',
    products: [
      item('Flatweave Wool Rug', 189, 'wool', 'Reversible, and thin enough for a door to pass over it.', {
        options: { Size: '90 × 150 cm, 160 × 230 cm +210' },
        stock: 4,
      }),
      item(
        'Striped Cotton Blanket',
        74,
        'cotton, bestseller',
        'Light enough for summer nights, with tassels at both ends.',
        { options: { Colour: 'Sand, Indigo, Rust' } },
      ),
      item('Linen Cushion Cover', 26, 'linen', 'Washed until soft. Fits a 50 cm cushion.', {
        options: { Colour: 'Sand, Moss, Rust' },
      }),
      item('Hammam Towel', 22, 'cotton, travel', 'Dries in an hour and folds to the size of a book.', {
        was: 29,
        options: { Colour: 'Indigo, Moss' },
      }),
    ],
  },
  {
    category: ['Home', 'Lighting'],
    vendor: 'Brass Lane',
    products: [
      item('Pierced Brass Lantern', 64, 'brass, gift', 'One candle covers the walls of a room with stars.', {
        options: { Size: 'Small, Large +35' },
      }),
      item(
        'Rattan Pendant Shade',
        79,
        'rattan',
        'An open weave, 45 cm across, for any standard ceiling fitting.',
      ),
      item(
        'Beeswax Candles, Pair',
        12,
        'gift, organic',
        'Each burns for nine hours and smells faintly of honey.',
      ),
      item('Alabaster Table Lamp', 145, 'stone', 'The stone glows from within. Coming next season.', {
        isDraft: true,
      }),
    ],
  },
  {
    category: ['Clothing', 'Shirts and Knits'],
    vendor: 'North Gate Tailors',
    products: [
      item('Linen Shirt', 68, 'linen, bestseller', 'A loose cut with a band collar and shell buttons.', {
        options: { Size: SIZES, Colour: 'White, Indigo' },
      }),
      item(
        'Organic Cotton T-Shirt',
        24,
        'cotton, organic',
        'Heavy jersey that keeps its shape in the wash.',
        { options: { Size: SIZES, Colour: 'White, Black, Moss' } },
      ),
      item('Merino Sweater', 98, 'wool', 'Knitted in one piece, so there are no seams to rub.', {
        was: 120,
        options: { Size: SIZES },
      }),
      item(
        'Canvas Work Jacket',
        135,
        'cotton',
        'Four pockets, doubled elbows, and room for a sweater beneath.',
        { options: { Size: SIZES } },
      ),
    ],
  },
  {
    category: ['Clothing', 'Shoes and Scarves'],
    vendor: 'North Gate Tailors',
    products: [
      item('Leather Slippers', 45, 'leather', 'Soft soles and a heel that folds flat.', {
        options: { 'Shoe size': '38, 40, 42, 44', Colour: 'Saffron, Black' },
      }),
      item(
        'Rope-Soled Espadrilles',
        38,
        'cotton, travel',
        'Canvas on jute, with a thin rubber tread for wet streets.',
        { options: { 'Shoe size': '38, 40, 42, 44' } },
      ),
      item(
        'Indigo Desert Scarf',
        34,
        'cotton, travel',
        'Three metres of fine cotton against sun, wind and sand.',
      ),
      item('Felted Wool Hat', 52, 'wool', 'Roll it up in a bag, and it springs back.', { stock: 3 }),
    ],
  },
  {
    category: ['Travel', 'Bags'],
    vendor: 'Tannery Row',
    products: [
      item(
        'Leather Weekend Bag',
        240,
        'leather, travel',
        'Vegetable-tanned, lined with canvas, and sized for an overhead locker.',
        { options: { Colour: 'Tan, Black' }, stock: 6 },
      ),
      item(
        'Waxed Canvas Backpack',
        110,
        'cotton, travel, bestseller',
        'Twenty litres, a rolled top and a padded sleeve for a laptop.',
        { options: { Colour: 'Moss, Black' } },
      ),
      item('Palm Leaf Market Basket', 29, 'palm', 'Carries a week of vegetables on two leather handles.'),
      item(
        'Slim Card Wallet',
        25,
        'leather, recycled, gift',
        'Sewn from the offcuts of our bags. Holds six cards.',
        { options: { Colour: 'Tan, Black' } },
      ),
    ],
  },
  {
    category: ['Books and Paper'],
    vendor: 'Inkwell Press',
    products: [
      item(
        'Leather Travel Journal',
        31,
        'leather, travel, gift',
        '192 pages that lie flat and take fountain pen ink.',
        { options: { Paper: 'Plain, Lined, Dotted' } },
      ),
      item(
        'Brass Fountain Pen',
        56,
        'brass, gift',
        'Short in the pocket, and full length with its cap posted.',
        { options: { Nib: 'Fine, Medium' } },
      ),
      item(
        'Marbled Paper, 10 Sheets',
        19,
        'gift',
        'Each sheet is lifted from its own bath of floating colour.',
      ),
      item(
        'The Spice Market Cookbook (E-book)',
        12,
        'spice',
        'Eighty recipes for what is on our pantry shelves, as EPUB and PDF.',
        { stock: null, isDigital: true },
      ),
    ],
  },
];
