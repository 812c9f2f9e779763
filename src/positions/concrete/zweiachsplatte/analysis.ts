import { expr } from '../../../calc/expression.js';
import { at, remembered } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { halfRestrained, sharedMoment } from '../../../codes/en1992/two-way.js';
import type { Calculation } from '../../../loads/calculation.js';
import {
  cell,
  type Direction,
  ENDS,
  edgeShear,
  hogging,
  largest,
  NORMAL,
  OPPOSITE,
} from '../../../mechanics/plate/results.js';
import { type Plate, type PlateSolution, SIDES, type Side, solvePlate } from '../../../mechanics/plate/solve.js';
import type { Place } from '../../../record/place.js';
import type { Loading } from './loads.js';
import { edgePlace, isCoupled, onFourEdges, type Panel, SIDE_NAMES } from './panels.js';

/** A fixed edge, or one that two panels share. Its moment is a magnitude, under a load of 1. */
export interface Support {
  readonly place: Place;
  readonly direction: Direction;
  readonly moment: number;
  readonly sides: readonly (readonly [Solved, Side])[];
}

/** A panel under a load of 1. */
export interface Solved {
  readonly panel: Panel;
  /** With shared edges fixed; and, for a coupled panel, with those edges pinned. */
  readonly fixed: PlateSolution;
  readonly pinned: PlateSolution | undefined;
  /** What the steel at each face must carry: bending and twisting moment together, as magnitudes. */
  readonly bottom: Readonly<Record<Direction, number>>;
  readonly top: Readonly<Record<Direction, number>>;
  /** The largest deflection, times the stiffness. */
  readonly w: number;
}

const solutions = new Map<string, PlateSolution>();

/** Equal panels, and the search for a depth that passes, need one solution only. */
function solve(plate: Plate): PlateSolution {
  if (solutions.size > 100) solutions.clear();
  return remembered(solutions, JSON.stringify(plate), () => solvePlate(plate));
}

function plateOf({ l, edges }: Panel, nu: number): Plate {
  return { l_x: l.x.value, l_y: l.y.value, nu, edges };
}

/** How far from a fixed edge its own top steel is counted on. */
export function stripWidth(panel: Panel, fixed: PlateSolution, side: Side): number {
  if (panel.edges[side] !== 'fixed') return 0;
  return Math.max(hogging(fixed, side).reach, 0.25 * panel.shorter.value);
}

function solvePanel(out: Calculation, panel: Panel, nu: number, { q_Ed }: Loading): Solved {
  const plate = plateOf(panel, nu);
  const released = Object.fromEntries(SIDES.filter((side) => panel.neighbours[side]).map((side) => [side, 'pinned']));
  const fixed = solve(plate);
  const pinned = isCoupled(panel) ? solve({ ...plate, edges: { ...panel.edges, ...released } }) : undefined;
  const sheet = out.open('platte', panel).under('momente');
  const peak = (symbol: string, value: (solution: PlateSolution, i: number, j: number) => number): number => {
    const of = (solution: PlateSolution, name: string): Quantity =>
      fromBase(name, q_Ed.value * largest(solution, (i, j) => value(solution, i, j)), 'kNm/m');
    const moment = pinned ? halfRestrained(sheet, symbol, of(pinned, 'm_gel'), of(fixed, 'm_ein')) : of(fixed, symbol);
    sheet.publish(moment);
    return moment.value / q_Ed.value;
  };
  const twist = (solution: PlateSolution, i: number, j: number): number => Math.abs(cell(solution.m_xy, i, j));
  const sagging = (direction: Direction): number => {
    const key = `m_${direction}` as const;
    peak(key, (solution, i, j) => cell(solution[key], i, j));
    return peak(`${key},u`, (solution, i, j) => twist(solution, i, j) + cell(solution[key], i, j));
  };
  const outsideStrips = (direction: Direction): number => {
    const key = `m_${direction}` as const;
    const [start = 0, end = 0] = ENDS[direction].map((side) => stripWidth(panel, fixed, side));
    return peak(`${key},o`, (solution, i, j) => {
      const place = direction === 'x' ? at(fixed.xs, i) : at(fixed.ys, j);
      const covered = place < start - 1e-9 || place > panel.l[direction].value - end + 1e-9;
      return covered ? 0 : twist(solution, i, j) - cell(solution[key], i, j);
    });
  };
  const bottom = { x: sagging('x'), y: sagging('y') };
  peak('m_xy', twist);
  const top = { x: outsideStrips('x'), y: outsideStrips('y') };
  const sag = (solution: PlateSolution): number => largest(solution, (i, j) => cell(solution.w, i, j));
  const w = (sag(fixed) + sag(pinned ?? fixed)) / 2;
  sheet.publish(fromBase('k_w', w / panel.shorter.value ** 4));
  return { panel, fixed, pinned, bottom, top, w };
}

function supportAt(out: Calculation, own: Solved, side: Side, other: Solved | undefined, q_Ed: Quantity): Support {
  const direction = NORMAL[side];
  const edge = edgePlace(own.panel, side);
  if (!other) {
    const moment = Math.max(hogging(own.fixed, side).moment, hogging(own.pinned ?? own.fixed, side).moment);
    return { place: edge, direction, moment, sides: [[own, side]] };
  }
  const place = { id: edge.id, name: `Rand ${own.panel.id}/${other.panel.id}` };
  const sheet = out.open('stuetzmoment', place).under('stuetzmoment');
  const full = ({ panel, fixed }: Solved, edgeSide: Side): Quantity =>
    sheet.state(fromBase(`m_s0:${panel.id}`, q_Ed.value * hogging(fixed, edgeSide).moment, 'kNm/m'));
  const [one, two] = [full(own, side), full(other, OPPOSITE[side])];
  const spans = [own, other]
    .map(({ panel }) => panel.l[direction].named(`l:${panel.id}`))
    .sort((a, b) => b.value - a.value);
  const ratio = sheet.let('lambda', '', expr`${at(spans, 0)} / ${at(spans, 1)}`);
  const moment = sharedMoment(sheet, one, two, ratio).value / q_Ed.value;
  return {
    place,
    direction,
    moment,
    sides: [
      [own, side],
      [other, OPPOSITE[side]],
    ],
  };
}

export interface Floor {
  readonly panels: readonly Solved[];
  readonly supports: readonly Support[];
}

export function analyse(out: Calculation, panels: readonly Panel[], nu: number, loading: Loading): Floor {
  const solved = panels.map((panel) => solvePanel(out, panel, nu, loading));
  const supports = solved.flatMap((own) =>
    SIDES.flatMap((side) => {
      const other = solved.find(({ panel }) => panel === own.panel.neighbours[side]);
      const counted = other && (side === 'left' || side === 'bottom');
      return own.panel.edges[side] === 'fixed' && !counted ? [supportAt(out, own, side, other, loading.q_Ed)] : [];
    }),
  );
  out.view.stuetzmomente = supports.map(({ place, moment }) => ({
    ort: place.name,
    m: out.publish(fromBase('m_s', -moment * loading.q_Ed.value, 'kNm/m'), place.id),
  }));
  return { panels: solved, supports };
}

export function supportOf({ supports }: Floor, solved: Solved, side: Side): Support | undefined {
  return supports.find(({ sides }) => sides.some(([own, edge]) => own === solved && edge === side));
}

/** The shear that arises where a neighbour bends a shared edge further than the panel's own full restraint would. */
export function addedShear(floor: Floor, solved: Solved, side: Side): number {
  const { panel, fixed } = solved;
  const support = panel.neighbours[side] && supportOf(floor, solved, side);
  return support ? Math.max(0, support.moment - hogging(fixed, side).moment) / panel.l[NORMAL[side]].value : 0;
}

/** The largest shear in the support line, of either system. Beside a free edge that of ν = 0 counts too: it has no pole. */
export function shearAt(floor: Floor, solved: Solved, side: Side): number {
  const { panel, fixed, pinned } = solved;
  const window = Math.min(1, panel.shorter.value / 5);
  const other = onFourEdges(panel) ? pinned : solve(plateOf(panel, 0));
  const own = Math.max(edgeShear(fixed, side, window), other ? edgeShear(other, side, window) : 0);
  return own + addedShear(floor, solved, side);
}

export function edgeText({ edges, neighbours }: Panel, side: Side): string {
  const next = neighbours[side];
  return next ? `durchlaufend zu ${next.id}` : { pinned: 'gelenkig', fixed: 'eingespannt', free: 'frei' }[edges[side]];
}

export function describePanels(panels: readonly Panel[]): object[] {
  return panels.map((panel) => ({
    name: panel.id,
    ...panel.l,
    ...Object.fromEntries(SIDES.map((side) => [SIDE_NAMES[side], edgeText(panel, side)])),
  }));
}
