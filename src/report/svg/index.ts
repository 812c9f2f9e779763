import type { Figure, PictureFigure } from '../../record/figures.js';
import { PAGE_WIDTH } from './canvas.js';
import { drawChart } from './chart.js';
import { drawDiagram } from './diagram.js';
import { drawDrawing } from './drawing.js';
import { drawFlow } from './flow.js';
import { drawSections } from './sections.js';
import { drawSystem } from './system.js';

/** Pictures are shown at 120 pixels to the inch, unless that is too large. */
const MM_PER_PIXEL = 25.4 / 120;

/** A user's picture inside an SVG, where it can run no script and load nothing. */
function drawPicture({ picture, largest: [widest, highest] = [PAGE_WIDTH, 215] }: PictureFigure): string {
  const scale = Math.min(
    picture.mediaType.includes('svg') ? 25.4 / 96 : MM_PER_PIXEL,
    widest / picture.width,
    highest / picture.height,
  );
  const [width, height] = [picture.width, picture.height].map((pixels) => (pixels * scale).toFixed(2));
  const data = `data:${picture.mediaType};base64,${Buffer.from(picture.bytes).toString('base64')}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}"><image width="${width}" height="${height}" href="${data}"/></svg>`;
}

/** A standalone SVG on one line, 170 mm wide and to scale, fit for a file of its own and for inlining in HTML. */
export function drawFigure(figure: Figure): string {
  switch (figure.kind) {
    case 'system':
      return drawSystem(figure);
    case 'diagram':
      return drawDiagram(figure);
    case 'chart':
      return drawChart(figure);
    case 'drawing':
      return drawDrawing(figure);
    case 'flow':
      return drawFlow(figure);
    case 'picture':
      return drawPicture(figure);
    case 'sections':
      return drawSections(figure);
  }
}
