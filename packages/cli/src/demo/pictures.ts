import { DRAWINGS } from './drawings.ts';

const SIZE = 800;
const BACKDROPS = ['#f3e3cf', '#dde8e0', '#f5dcd2', '#dde4ef', '#efe8c9'];

/** A product's drawing as a JPEG, standing in a disc. `index` chooses the backdrop, so that neighbours differ. */
export async function drawPicture(name: string, index: number): Promise<Buffer> {
  const drawing = DRAWINGS[name];
  if (!drawing) throw new Error(`The demo has no drawing of ${name}.`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" width="${SIZE}" height="${SIZE}">
    <rect width="100" height="100" fill="${BACKDROPS[index % BACKDROPS.length]}"/>
    <circle cx="50" cy="50" r="42" fill="#fff" opacity=".45"/>
    <ellipse cx="50" cy="79" rx="28" ry="2.5" opacity=".1"/>
    ${drawing.join('')}
  </svg>`;
  const { default: sharp } = await import('sharp');
  return sharp(Buffer.from(svg)).jpeg({ quality: 95 }).toBuffer();
}
