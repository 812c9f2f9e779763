import { mapAll, type Path, Refusal } from '../../calc/errors.js';
import { at } from '../../calc/lists.js';
import type { Quantity } from '../../calc/quantity.js';
import { atMost } from '../../calc/sheet.js';
import { edgeLength, onFourEdges, type Panel, SIDE_NAMES, sideRatio } from '../../effects/panels.js';
import { choice, group, list, measure, name, optional, required, type ValuesOf } from '../../input/fields.js';
import { metres } from '../../input/measures.js';
import { fold, recognise, suggest } from '../../input/words.js';
import { type Bearing, DIRECTIONS, ENDS, NORMAL, OPPOSITE, SIDES, type Side } from '../../mechanics/plate/sides.js';
import type { Point } from '../../record/figures.js';

const BEARINGS = { gelenkig: 'pinned', eingespannt: 'fixed', frei: 'free' } as const;
const LONGEST_RATIO = 6;

function panelFields() {
  const edge = (where: string) => optional(choice(['gelenkig', 'eingespannt', 'frei']), `Rand bei ${where}.`);
  return {
    l_x: optional(measure('l_x', metres(0.5, 20, 5)), 'Stützweite von links nach rechts.'),
    l_y: optional(measure('l_y', metres(0.5, 20, 6)), 'Stützweite von unten nach oben.'),
    raender: optional(
      group({ links: edge('x = 0'), rechts: edge('x = l_x'), unten: edge('y = 0'), oben: edge('y = l_y') }),
      'Lagerung der Ränder im Grundriss; Vorgabe gelenkig.',
    ),
  };
}

export function floorFields() {
  const next = (where: string) => optional(name('P2'), `Platte, die ${where} anschließt.`);
  const panel = group({
    name: required(name('P1'), 'Name der Platte.'),
    ...panelFields(),
    nachbarn: optional(
      group({ links: next('links'), rechts: next('rechts'), unten: next('unten'), oben: next('oben') }),
      'Ränder, über die die Decke durchläuft; die Angabe bei einer der beiden Platten genügt.',
    ),
  });
  return {
    ...panelFields(),
    platten: optional(list(panel, 1, 30), 'Mehrere benannte Platten; anstelle von „l_x“, „l_y“ und „raender“.'),
  };
}

type FloorInput = ValuesOf<ReturnType<typeof floorFields>>;
type PanelInput = ValuesOf<ReturnType<typeof panelFields>> & { name?: string };
/** Refuses a panel by its shorter side, where that is too short for its material and depth. */
type Admit = (shorter: Quantity, path: Path) => void;

export function isCoupled({ neighbours }: Panel): boolean {
  return SIDES.some((side) => neighbours[side]);
}

function readPanel({ name = '', l_x, l_y, raender }: PanelInput, admit: Admit, path: Path): Panel {
  if (!l_x || !l_y) throw new Refusal('Die Platte braucht „l_x“ und „l_y“.', 'Zum Beispiel: l_x: 5,00 m', path);
  const bearing = (side: Side): Bearing => BEARINGS[raender?.[SIDE_NAMES[side]] ?? 'gelenkig'];
  const edges = { left: bearing('left'), right: bearing('right'), bottom: bearing('bottom'), top: bearing('top') };
  const shorter = l_x.value <= l_y.value ? l_x : l_y;
  const place = { id: name, name: name && `Platte ${name}` };
  const panel = { ...place, l: { x: l_x, y: l_y }, shorter, edges, neighbours: {}, path };
  admit(shorter, path);
  if (!atMost(sideRatio(panel), LONGEST_RATIO))
    throw new Refusal(
      `Das Seitenverhältnis liegt über ${LONGEST_RATIO} : 1.`,
      'Als „stahlbetonplatte“ einachsig rechnen.',
      path,
    );
  const spanning = DIRECTIONS.some((direction) => ENDS[direction].every((side) => edges[side] !== 'free'));
  if (!spanning && !SIDES.some((side) => edges[side] === 'fixed'))
    throw new Refusal(
      'Die Platte ist nicht ausreichend gelagert.',
      'Zwei gegenüberliegende Ränder lagern oder einen Rand einspannen.',
      [...path, 'raender'],
    );
  return panel;
}

function join(panel: Panel, side: Side, other: Panel, path: Path): void {
  const facing = OPPOSITE[side];
  if (other === panel || (panel.neighbours[side] ?? other) !== other || (other.neighbours[facing] ?? panel) !== panel)
    throw new Refusal('An einen Rand kann nur eine einzige andere Platte anschließen.', '„nachbarn“ prüfen.', path);
  if (Math.abs(edgeLength(panel, side).value - edgeLength(other, side).value) > 0.01 + 1e-9)
    throw new Refusal(
      `Der gemeinsame Rand von ${panel.id} und ${other.id} ist verschieden lang.`,
      'Nur Platten mit gleich langem Rand koppeln.',
      path,
    );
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

/** From the lower or left end, for a panel whose lower left corner is given. */
export function edgeLine({ l }: Panel, side: Side, [x, y]: Point): [Point, Point] {
  const [u, v] = [x + l.x.value, y + l.y.value];
  return [
    [side === 'right' ? u : x, side === 'top' ? v : y],
    [side === 'left' ? x : u, side === 'bottom' ? y : v],
  ];
}

/** The lower left corner of each panel; groups that do not touch stand side by side. Panels must not overlap. */
export function layOut(panels: readonly Panel[]): Map<Panel, Point> {
  const all = new Map<Panel, Point>();
  let free = 0;
  for (const first of panels) {
    if (all.has(first)) continue;
    const joined = new Map<Panel, Point>([[first, [0, 0]]]);
    for (const [panel, [x, y]] of joined) {
      for (const side of SIDES) {
        const next = panel.neighbours[side];
        if (!next) continue;
        const [own, { x: width, y: depth }] = [panel.l, next.l];
        const step = { left: -width.value, right: own.x.value, bottom: -depth.value, top: own.y.value }[side];
        const [u, v] = NORMAL[side] === 'x' ? [x + step, y] : [x, y + step];
        const overlap = ({ l }: Panel, [a, b]: Point): number =>
          Math.min(a + l.x.value - u, u + width.value - a, b + l.y.value - v, v + depth.value - b);
        const clash = [...joined].some(
          ([other, [a, b]]) => (other === next ? Math.hypot(a - u, b - v) : overlap(other, [a, b])) > 0.05,
        );
        if (clash)
          throw new Refusal(`Die Lage der Platte ${next.id} ist widersprüchlich.`, '„nachbarn“ prüfen.', next.path);
        if (!joined.has(next)) joined.set(next, [u, v]);
      }
    }
    const shift = free - Math.min(...[...joined.values()].map(([x]) => x));
    for (const [panel, [x, y]] of joined) all.set(panel, [x + shift, y]);
    free = 1.5 + Math.max(...[...all].map(([{ l }, [x]]) => x + l.x.value));
  }
  return all;
}

export function readPanels(input: FloorInput, admit: Admit): Panel[] {
  const { platten } = input;
  if (!platten) return [readPanel(input, admit, [])];
  if (input.l_x || input.l_y || input.raender)
    throw new Refusal(
      'Neben „platten“ stehen Maße und Ränder bei jeder Platte.',
      '„l_x“, „l_y“ und „raender“ dorthin verschieben.',
      ['platten'],
    );
  const names = platten.map(({ name }) => name);
  const panels = mapAll(platten, (each, index) => {
    const path = ['platten', index];
    if (names.map(fold).indexOf(fold(each.name)) < index)
      throw new Refusal(`Die Platte „${each.name}“ gibt es schon.`, 'Einen anderen Namen wählen.', [...path, 'name']);
    return readPanel(each, admit, path);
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
