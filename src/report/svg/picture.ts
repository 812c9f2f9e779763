import type { PictureFigure } from '../../record/figures.js';
import { PAGE_WIDTH } from './canvas.js';

/** Pictures are shown at 120 pixels to the inch, unless that is too large. */
const MM_PER_PIXEL = 25.4 / 120;

/** A user's picture inside an SVG, where it can run no script and load nothing. */
export function drawPicture({ picture, largest: [widest, highest] = [PAGE_WIDTH, 215] }: PictureFigure): string {
  const scale = Math.min(
    picture.mediaType.includes('svg') ? 25.4 / 96 : MM_PER_PIXEL,
    widest / picture.width,
    highest / picture.height,
  );
  const [width, height] = [picture.width, picture.height].map((pixels) => (pixels * scale).toFixed(2));
  const data = `data:${picture.mediaType};base64,${Buffer.from(picture.bytes).toString('base64')}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}"><image width="${width}" height="${height}" href="${data}"/></svg>`;
}
