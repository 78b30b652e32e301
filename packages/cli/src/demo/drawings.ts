// Each product as flat SVG shapes, on a square of 100 whose floor is at 78.

const CLAY = '#c4623a';
const RUST = '#9c3f24';
const BRASS = '#d9a033';
const SAFFRON = '#f0bf4c';
const MOSS = '#5c7f52';
const LEAF = '#8fb069';
const TEAL = '#1f7a70';
const INDIGO = '#33477f';
const SKY = '#9dbdd6';
const TAN = '#b57b48';
const BROWN = '#6b4428';
const SAND = '#dfc193';
const CREAM = '#fffaf0';
const STONE = '#8d9096';
const INK = '#33363d';

const shape = (fill: string, path: string) => `<path d="${path}" fill="${fill}"/>`;
const line = (stroke: string, width: number, path: string) =>
  `<path d="${path}" fill="none" stroke="${stroke}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
const box = (fill: string, x: number, y: number, width: number, height: number, radius = 2) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
const oval = (fill: string, x: number, y: number, across: number, down = across) =>
  `<ellipse cx="${x}" cy="${y}" rx="${across}" ry="${down}" fill="${fill}"/>`;
const moved = (transform: string, parts: string[]) => `<g transform="${transform}">${parts.join('')}</g>`;
/** `count` copies, each `across` and `down` from the last. */
const row = (count: number, across: number, down: number, ...parts: string[]) =>
  Array.from({ length: count }, (_, index) =>
    moved(`translate(${index * across} ${index * down})`, parts),
  ).join('');
const mirrored = (...parts: string[]) => parts.join('') + moved('matrix(-1 0 0 1 100 0)', parts);

const steam = row(3, 8, 0, line(STONE, 1.5, 'M42 33q-3-4 0-7t0-7'));
const bowl = (colour: string) => shape(colour, 'M24 54h52q0 17-16 21v3H40v-3q-16-4-16-21');
const leaf = (colour: string) => shape(colour, 'M43 64q-1-15 14-16 1 15-14 16');
const jar = (filling: string, lid: string) => box(filling, 32, 33, 36, 45, 7) + box(lid, 35, 25, 30, 9);
const tin = (colour: string) =>
  box(colour, 32, 30, 36, 48, 3) + box(BRASS, 30, 24, 40, 9) + oval(CREAM, 50, 56, 12);
const longSleeved = (colour: string) => mirrored(shape(colour, 'M51 25h-9l-14 6-10 37 8 2 8-24v32h17'));
const ramekin = [
  box(CREAM, 23, 66, 25, 12, 3),
  oval(BRASS, 35.5, 66, 12.5, 3),
  row(5, 4.5, 0, line(SKY, 1, 'M26.5 71v5')),
];

export const DRAWINGS: Record<string, string[]> = {
  'Glazed Clay Tagine': [
    shape(CLAY, 'M24 66q19-14 22-38h8q3 24 22 38'),
    oval(RUST, 50, 26, 7, 3.5),
    shape(RUST, 'M19 66h62q-3 12-14 12H33q-11 0-14-12'),
    line(CREAM, 1.5, 'M35 60l5-5 5 5 5-5 5 5 5-5 5 5'),
  ],
  'Carbon Steel Skillet': [
    line(INK, 6, 'M58 42l19-19'),
    oval(INK, 43, 55, 23),
    oval('#555a64', 43, 55, 18),
    oval(CREAM, 42, 56, 11, 9),
    oval(SAFFRON, 44, 55, 4.5),
  ],
  'Copper Saucepan': [
    moved('translate(-8 6)', [steam]),
    line(BRASS, 4, 'M62 54l22-9'),
    box('#cf7542', 20, 47, 44, 31, 6),
    box(RUST, 18, 45, 48, 4),
    line('#f2b48a', 2.5, 'M27 55v15'),
  ],
  'Granite Mortar and Pestle': [
    line('#64676e', 9, 'M50 56l17-28'),
    bowl(STONE),
    box('#64676e', 22, 51, 56, 5),
    row(5, 8, 0, oval(CREAM, 34, 62, 0.9)),
    row(3, 8, 0, oval(INK, 42, 68, 0.9)),
  ],
  'Stoneware Mug': [
    moved('translate(-3 0)', [steam]),
    line(INDIGO, 5, 'M63 47h4a9 9 0 0 1 0 20h-4'),
    box(INDIGO, 29, 39, 36, 39, 4),
    shape(SAND, 'M29 66q9-4 18 0t18 0v8q0 4-4 4H33q-4 0-4-4'),
  ],
  'Crème Brûlée Dishes, Set of 4': [row(2, 0, -24, row(2, 29, 0, ...ramekin))],
  'Olive Wood Serving Board': [
    moved('rotate(20 50 50)', [
      box(TAN, 32, 33, 36, 44, 7),
      box(TAN, 45, 17, 10, 20, 5),
      oval(CREAM, 50, 22, 2),
      row(3, 10, 0, line(BROWN, 1, 'M40 39q-4 8 0 16t0 16')),
    ]),
  ],
  'Recycled Glass Tumblers, Set of 6': [
    row(
      2,
      0,
      -26,
      row(3, 20, 0, shape('#6fb5a8', 'M21 56h18l-2.5 22h-13'), line(CREAM, 1.2, 'M25.5 60l1.3 13')),
    ),
  ],
  'Mint Green Tea': [tin(MOSS), leaf(LEAF), line(MOSS, 1, 'M43 64l10-11')],
  'Uji Matcha 宇治抹茶': [
    steam,
    bowl(INK),
    oval(INK, 50, 53, 26, 8),
    oval(LEAF, 50, 53, 23, 6),
    oval('#bcd494', 46, 52, 10, 2.5),
  ],
  'Cardamom Coffee': [
    shape(TAN, 'M34 28h32l4 50H30'),
    box(BROWN, 33, 23, 34, 7, 1),
    box(CREAM, 38, 43, 24, 26),
    oval(BROWN, 50, 56, 6, 9),
    line(CREAM, 1.2, 'M50 48q-3 4 0 8t0 8'),
  ],
  'Smoked Black Tea': [
    line(BRASS, 2.5, 'M35 50c0-30 30-30 30 0'),
    line(INK, 5, 'M68 65q8-2 11-14'),
    oval(INK, 50, 62, 23, 16),
    box(BRASS, 41, 44, 18, 4),
    oval(BRASS, 50, 42, 2.5),
    row(6, 6, 0, oval(STONE, 35, 61, 1.2)),
  ],
  'Saffron Threads': [
    box(CREAM, 33, 38, 34, 40, 9),
    box(TAN, 41, 26, 18, 13),
    row(5, 5, 0, line('#c62f1e', 1.5, 'M39 72q5-10 0-17l3-5')),
  ],
  'Ras el Hanout': [
    shape(CLAY, 'M27 55l20-28q3-3 6 0l20 28'),
    bowl(TEAL),
    row(5, 8, 0, oval(CREAM, 34, 62, 1.8)),
  ],
  "Za'atar": [
    jar('#7d8448', INK),
    box(CREAM, 32, 47, 36, 18, 0),
    line(MOSS, 1.2, 'M39 56h22'),
    row(4, 5, 0, line(MOSS, 1.5, 'M45 52l-3 4 3 4')),
  ],
  'Preserved Lemons': [
    jar('#f8e9a8', TEAL),
    row(2, 0, 19, oval(SAFFRON, 45, 45, 9, 6.5)),
    oval(BRASS, 56, 55, 9, 6.5),
    oval(SAFFRON, 59, 70, 6, 5),
  ],
  'Flatweave Wool Rug': [
    row(2, 0, 52, row(10, 4, 0, line(SAND, 1.3, 'M32 20v6'))),
    box(RUST, 30, 24, 40, 50, 1),
    row(2, 0, 40, box(CREAM, 30, 28, 40, 2, 0)),
    shape(SAFFRON, 'M50 33l15 16-15 16-15-16'),
    shape(INDIGO, 'M50 41l7.5 8-7.5 8-7.5-8'),
  ],
  'Striped Cotton Blanket': [
    box(INDIGO, 21, 63, 58, 15, 7),
    box(CLAY, 23, 48, 54, 15, 7),
    box(SAND, 25, 33, 50, 15, 7),
    row(3, 5, 0, box(CREAM, 55, 33, 2, 45, 0)),
  ],
  'Linen Cushion Cover': [
    shape(MOSS, 'M23 25q27 6 54 0-6 26 0 53-27-6-54 0 6-27 0-53'),
    row(3, 0, 12, line(CREAM, 1.5, 'M34 42l8-5 8 5 8-5 8 5')),
  ],
  'Hammam Towel': [
    line(BROWN, 3, 'M22 26h56'),
    row(9, 4, 0, line(TEAL, 1.2, 'M34 70v6')),
    box(TEAL, 32, 23, 36, 48),
    row(3, 0, 4, box(CREAM, 32, 55, 36, 1.6, 0)),
  ],
  'Pierced Brass Lantern': [
    line(BROWN, 1.5, 'M50 24a4 4 0 1 1 .1 0'),
    shape(BRASS, 'M50 23q15 8 15 18l-3 33H38l-3-33q0-10 15-18'),
    box(BROWN, 35, 73, 30, 5),
    shape('#fff0b8', 'M44 68V54q0-5 6-8 6 3 6 8v14'),
    row(4, 6, 0, oval('#fff0b8', 41, 39, 1.3)),
  ],
  'Rattan Pendant Shade': [
    line(INK, 1.2, 'M50 8v22'),
    oval(SAFFRON, 50, 62, 7),
    shape(SAND, 'M21 61c0-42 58-42 58 0'),
    mirrored(line(TAN, 1, 'M50 30v31M50 30q-10 8-10 31M50 30q-21 6-21 31M50 41H29M50 51H23')),
    box(TAN, 20, 59, 60, 3),
  ],
  'Beeswax Candles, Pair': [
    row(
      2,
      22,
      0,
      box(SAFFRON, 35, 34, 8, 38),
      shape(CLAY, 'M39 19q8 11 0 13-8-2 0-13'),
      shape(BROWN, 'M33 70h12l3 8H30'),
    ),
  ],
  'Alabaster Table Lamp': [
    box(BRASS, 48, 44, 4, 10),
    oval('#e2d2bd', 50, 64, 13),
    box(BRASS, 40, 75, 20, 3, 1),
    shape(TEAL, 'M38 21h24l9 26H29'),
    line(CREAM, 1, 'M42 60q7 0 9 5t7 4'),
  ],
  'Linen Shirt': [
    longSleeved(SKY),
    mirrored(shape(CREAM, 'M50 33l-7-10-4 4 5 11')),
    row(5, 0, 8, oval(CREAM, 50, 40, 1.1)),
    line(CREAM, 0.8, 'M55 43h7v7h-7z'),
  ],
  'Organic Cotton T-Shirt': [
    mirrored(shape(MOSS, 'M51 32q-8 0-9-7l-13 4-10 15 10 6 5-6v34h17')),
    line(LEAF, 2, 'M42 26q8 11 16 0'),
  ],
  'Merino Sweater': [
    longSleeved(CLAY),
    box(RUST, 34, 73, 32, 5, 0),
    box(RUST, 42, 21, 16, 7),
    row(2, 0, 7, line(CREAM, 1.5, 'M35 44l5-4 5 4 5-4 5 4 5-4 5 4')),
  ],
  'Canvas Work Jacket': [
    longSleeved(TAN),
    mirrored(shape(BROWN, 'M50 34l-7-11-6 5 5 11'), box(BROWN, 37, 60, 9, 11, 1)),
    line(BROWN, 1, 'M50 34v43'),
    row(4, 0, 10, oval(SAFFRON, 52, 41, 1.1)),
  ],
  'Leather Slippers': [
    mirrored(
      shape(BROWN, 'M28 52h19l-2 19q-1 7-7.5 7T30 71'),
      shape(BRASS, 'M38 21q12 14 9 36-9-7-19 0-3-22 10-36'),
      oval(RUST, 37.5, 42, 2.5),
    ),
  ],
  'Rope-Soled Espadrilles': [
    row(
      2,
      8,
      25,
      shape(INDIGO, 'M18 48V34q14 7 26-1 11 6 22 8 7 2 7 7'),
      box(SAND, 17, 47, 57, 6, 3),
      row(10, 5, 0, line(TAN, 1, 'M22 51.5l2-3')),
    ),
  ],
  'Indigo Desert Scarf': [
    line(INDIGO, 11, 'M41 70V48c-16-28 34-28 18-4L45 46'),
    box('#4a62a5', 51, 42, 13, 29, 1),
    row(3, 0, 4, box(CREAM, 51, 58, 13, 1.3, 0)),
    row(4, 3.4, 0, line('#4a62a5', 1.2, 'M52.4 70v6')),
  ],
  'Felted Wool Hat': [
    oval(BROWN, 50, 66, 33, 9),
    shape('#85583a', 'M32 64l3-25q2-7 15-3 13-4 15 3l3 25q-18 7-36 0'),
    shape(INK, 'M32.7 57q17 6 34.6 0l.7 7q-18 7-36 0'),
    line(SAFFRON, 2, 'M61 62l6-15'),
  ],
  'Leather Weekend Bag': [
    line(BROWN, 3, 'M37 46c0-25 26-25 26 0'),
    shape(TAN, 'M28 43h44q8 0 9 28 0 7-7 7H26q-7 0-7-7 1-28 9-28'),
    mirrored(box(BROWN, 35, 43, 4, 35, 0), box(SAFFRON, 34, 53, 6, 4, 1)),
  ],
  'Waxed Canvas Backpack': [
    line(BROWN, 2, 'M44 28c0-10 12-10 12 0'),
    box('#46623f', 25, 54, 50, 20, 4),
    box(MOSS, 30, 27, 40, 51, 9),
    box('#46623f', 30, 27, 40, 22, 9),
    box(LEAF, 38, 60, 24, 13),
    mirrored(box(TAN, 38, 40, 3.5, 15, 1)),
  ],
  'Palm Leaf Market Basket': [
    line(BROWN, 2.5, 'M37 47c0-30 26-30 26 0'),
    oval(LEAF, 45, 44, 8),
    oval(CLAY, 56, 45, 6),
    shape(SAND, 'M21 46h58l-9 32H30'),
    line(TAN, 1.2, 'M24 53h52M26 60h48M28 67h44M30 73h40'),
    mirrored(box(BROWN, 35, 45, 4, 10)),
  ],
  'Slim Card Wallet': [
    box(TEAL, 30, 31, 38, 22),
    box(SAFFRON, 34, 38, 38, 22),
    box(BROWN, 24, 45, 52, 33, 4),
    shape(TAN, 'M24 56q26 9 52 0v18q0 4-4 4H28q-4 0-4-4'),
    row(9, 5, 0, line(CREAM, 0.7, 'M29 74h2')),
  ],
  'Leather Travel Journal': [
    box(CREAM, 33, 26, 38, 50),
    box(RUST, 29, 23, 39, 55, 3),
    box(BROWN, 29, 23, 5, 55),
    box(BROWN, 29, 52, 42, 3, 1),
    oval(BRASS, 59, 53.5, 3.5),
    box(SAND, 42, 33, 18, 9, 1),
  ],
  'Brass Fountain Pen': [
    line(INDIGO, 1.2, 'M29 72q7 7 13 1t10 0 16-1'),
    moved('rotate(42 50 48)', [
      box(BRASS, 45, 14, 10, 44, 5),
      box(INK, 46, 54, 8, 11, 1),
      shape(SAFFRON, 'M47 65h6l2 6-5 10-5-10'),
      line(INK, 0.6, 'M50 71v9'),
      line(BROWN, 1.5, 'M52 20v16'),
    ]),
  ],
  'Marbled Paper, 10 Sheets': [
    moved('rotate(-12 50 50)', [box(CLAY, 28, 25, 38, 50, 1)]),
    box(TEAL, 34, 26, 40, 52, 1),
    row(
      5,
      0,
      9,
      line(CREAM, 1.6, 'M37 32q4-5 8.5 0t8.5 0 8.5 0 8.5 0'),
      line(SAFFRON, 1, 'M37 36q4-5 8.5 0t8.5 0 8.5 0 8.5 0'),
    ),
  ],
  'The Spice Market Cookbook (E-book)': [
    box(INK, 29, 21, 42, 57, 4),
    box(CREAM, 32, 25, 36, 47, 1),
    moved('translate(25 27) scale(.5)', [shape(SAFFRON, 'M27 55l23-28 23 28'), bowl(CLAY)]),
    line(INK, 1.5, 'M39 31h22M43 35h14'),
  ],
};
