import { mapAll, type Path, Refusal } from '../../../calc/errors.js';
import { at } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import { atMost } from '../../../calc/sheet.js';
import { fold, recognise, suggest } from '../../../input/words.js';
import { across, DIRECTIONS, type Direction, ENDS, NORMAL, OPPOSITE } from '../../../mechanics/plate/results.js';
import { type Bearing, SIDES, type Side } from '../../../mechanics/plate/solve.js';
import { keyOf, type Place } from '../../../record/place.js';
import type { SlabInput } from './schema.js';

export const SIDE_NAMES = { left: 'links', right: 'rechts', bottom: 'unten', top: 'oben' } as const;
const BEARINGS = { gelenkig: 'pinned', eingespannt: 'fixed', frei: 'free' } as const;
const LONGEST_RATIO = 6;

export interface Panel extends Place {
  readonly l: Readonly<Record<Direction, Quantity>>;
  readonly shorter: Quantity;
  /** An edge with a neighbour is fixed. */
  readonly edges: Record<Side, Bearing>;
  readonly neighbours: Partial<Record<Side, Panel>>;
  readonly path: Path;
}

type PanelInput = Pick<SlabInput, 'l_x' | 'l_y' | 'raender'> & { name?: string };

export function placeIn(panel: Panel, id: string, name: string): Place {
  return { id: keyOf(panel.id, id), name: panel.id ? `${panel.id}, ${name}` : name };
}

export function edgePlace(panel: Panel, side: Side): Place {
  return placeIn(panel, SIDE_NAMES[side], `Rand ${SIDE_NAMES[side]}`);
}

export function edgeLength({ l }: Panel, side: Side): Quantity {
  return l[across(NORMAL[side])];
}

export function onFourEdges({ edges }: Panel): boolean {
  return SIDES.every((side) => edges[side] !== 'free');
}

export function isCoupled({ neighbours }: Panel): boolean {
  return SIDES.some((side) => neighbours[side]);
}

export function sideRatio({ l, shorter }: Panel): number {
  return Math.max(l.x.value, l.y.value) / shorter.value;
}

function readPanel({ name = '', l_x, l_y, raender }: PanelInput, h: Quantity, path: Path): Panel {
  if (!l_x || !l_y) throw new Refusal('Die Platte braucht „l_x“ und „l_y“.', 'Zum Beispiel: l_x: 5,00 m', path);
  const bearing = (side: Side): Bearing => BEARINGS[raender?.[SIDE_NAMES[side]] ?? 'gelenkig'];
  const edges = { left: bearing('left'), right: bearing('right'), bottom: bearing('bottom'), top: bearing('top') };
  const shorter = l_x.value <= l_y.value ? l_x : l_y;
  const panel = {
    id: name,
    name: name && `Platte ${name}`,
    l: { x: l_x, y: l_y },
    shorter,
    edges,
    neighbours: {},
    path,
  };
  if (!atMost(5 * h.value, shorter.value))
    throw new Refusal(
      `Mit ${shorter} ist eine Seite kürzer als 5 h; das ist keine Platte (EC2, 5.3.1 (4)).`,
      'Maße prüfen.',
      path,
    );
  if (!atMost(sideRatio(panel), LONGEST_RATIO))
    throw new Refusal(
      `Das Seitenverhältnis liegt über ${LONGEST_RATIO} : 1.`,
      'Als „stahlbetonplatte“ einachsig rechnen.',
      path,
    );
  const spanning = DIRECTIONS.some((direction) => ENDS[direction].every((side) => edges[side] !== 'free'));
  if (!spanning && !SIDES.some((side) => edges[side] === 'fixed')) {
    throw new Refusal(
      'Die Platte ist nicht ausreichend gelagert.',
      'Zwei gegenüberliegende Ränder lagern oder einen Rand einspannen.',
      [...path, 'raender'],
    );
  }
  return panel;
}

function join(panel: Panel, side: Side, other: Panel, path: Path): void {
  const facing = OPPOSITE[side];
  if (other === panel || (panel.neighbours[side] ?? other) !== other || (other.neighbours[facing] ?? panel) !== panel)
    throw new Refusal('An einen Rand kann nur eine einzige andere Platte anschließen.', '„nachbarn“ prüfen.', path);
  if (Math.abs(edgeLength(panel, side).value - edgeLength(other, side).value) > 0.01 + 1e-9) {
    throw new Refusal(
      `Der gemeinsame Rand von ${panel.id} und ${other.id} ist verschieden lang.`,
      'Nur Platten mit gleich langem Rand koppeln.',
      path,
    );
  }
  if (!onFourEdges(panel) || !onFourEdges(other))
    throw new Refusal(
      'Nach Pieper/Martens werden hier nur vierseitig gelagerte Platten gekoppelt.',
      'Die Platte mit freiem Rand gesondert rechnen.',
      path,
    );
  [panel.neighbours[side], other.neighbours[facing]] = [other, panel];
  [panel.edges[side], other.edges[facing]] = ['fixed', 'fixed'];
}

/** After two short spans a long one makes the far support sag, which the method's plain rules do not cover. */
function refuseShortShortLong(middle: Panel): void {
  for (const side of SIDES) {
    const [long, short] = [middle.neighbours[side], middle.neighbours[OPPOSITE[side]]];
    if (!long || !short) continue;
    const span = ({ l }: Panel): number => l[NORMAL[side]].value;
    if (atMost(0.75 * long.shorter.value, Math.max(span(middle), span(short)))) continue;
    throw new Refusal(
      `Auf die zwei kurzen Felder ${short.id} und ${middle.id} folgt das lange Feld ${long.id}; dafür gelten die Regeln von Pieper/Martens nicht.`,
      'Die Decke mit einem genaueren Verfahren rechnen.',
      middle.path,
    );
  }
}

/** The lower left corner of each panel; groups that do not touch stand side by side. Panels must not overlap. */
export function layOut(panels: readonly Panel[]): Map<Panel, readonly [number, number]> {
  const all = new Map<Panel, readonly [number, number]>();
  let free = 0;
  for (const first of panels) {
    if (all.has(first)) continue;
    const group = new Map<Panel, readonly [number, number]>([[first, [0, 0]]]);
    for (const [panel, [x, y]] of group) {
      for (const side of SIDES) {
        const next = panel.neighbours[side];
        if (!next) continue;
        const step = { left: -next.l.x.value, right: panel.l.x.value, bottom: -next.l.y.value, top: panel.l.y.value }[
          side
        ];
        const [u, v] = NORMAL[side] === 'x' ? [x + step, y] : [x, y + step];
        const clash = [...group].some(([other, [a, b]]) =>
          other === next
            ? Math.hypot(a - u, b - v) > 0.05
            : Math.min(
                a + other.l.x.value - u,
                u + next.l.x.value - a,
                b + other.l.y.value - v,
                v + next.l.y.value - b,
              ) > 0.05,
        );
        if (clash)
          throw new Refusal(`Die Lage der Platte ${next.id} ist widersprüchlich.`, '„nachbarn“ prüfen.', next.path);
        if (!group.has(next)) group.set(next, [u, v]);
      }
    }
    const shift = free - Math.min(...[...group.values()].map(([x]) => x));
    for (const [panel, [x, y]] of group) all.set(panel, [x + shift, y]);
    free = 1.5 + Math.max(...[...all].map(([{ l }, [x]]) => x + l.x.value));
  }
  return all;
}

export function readPanels(input: SlabInput): Panel[] {
  const { platten, h } = input;
  if (!platten) return [readPanel({ l_x: input.l_x, l_y: input.l_y, raender: input.raender }, h, [])];
  if (input.l_x || input.l_y || input.raender)
    throw new Refusal(
      'Neben „platten“ stehen Maße und Ränder bei jeder Platte.',
      '„l_x“, „l_y“ und „raender“ dorthin verschieben.',
      ['platten'],
    );
  const names = platten.map(({ name }) => name);
  const panels = mapAll(platten, (each, index) => {
    if (names.map(fold).indexOf(fold(each.name)) < index)
      throw new Refusal(`Die Platte „${each.name}“ gibt es schon.`, 'Einen anderen Namen wählen.', [
        'platten',
        index,
        'name',
      ]);
    return readPanel(each, h, ['platten', index]);
  });
  for (const [index, { nachbarn, raender }] of platten.entries()) {
    for (const side of SIDES) {
      const typed = nachbarn?.[SIDE_NAMES[side]];
      if (typed === undefined) continue;
      const path = ['platten', index, 'nachbarn', SIDE_NAMES[side]];
      const other = names.indexOf(recognise(typed, names) ?? '');
      if (other < 0) throw new Refusal(`Die Platte „${typed}“ gibt es nicht.`, suggest(typed, names), path);
      if (raender?.[SIDE_NAMES[side]] || at(platten, other).raender?.[SIDE_NAMES[OPPOSITE[side]]])
        throw new Refusal(
          'Ein durchlaufender Rand hat keine eigene Lagerung.',
          'Den Rand unter „raender“ streichen.',
          path,
        );
      join(at(panels, index), side, at(panels, other), path);
    }
  }
  panels.forEach(refuseShortShortLong);
  layOut(panels);
  return panels;
}
