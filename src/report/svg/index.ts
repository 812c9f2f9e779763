import type { Figure } from '../../record/figures.js';
import { drawChart } from './chart.js';
import { drawDiagram } from './diagram.js';
import { drawDrawing } from './drawing.js';
import { drawFlow } from './flow.js';
import { drawPicture } from './picture.js';
import { drawSections } from './sections.js';
import { drawSystem } from './system.js';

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
