import type { LoadSketch } from '../../record/figures.js';
import type { MemberAxis } from './member-axis.js';

export type LineLoad = Extract<LoadSketch, { kind: 'line' }>;

export const MOMENT_RADIUS = 2.2;

function continues(first: LineLoad, second: LineLoad): boolean {
  const level = [first.end, second.start, second.end].every((value) => value === first.start);
  return level && first.unit === second.unit && Math.abs(first.to - second.from) < 1e-9;
}

/** Equal uniform loads that follow each other become one. */
function joined(loads: readonly LineLoad[]): LineLoad[] {
  const result: LineLoad[] = [];
  for (const load of loads.toSorted((a, b) => a.from - b.from)) {
    const index = result.findIndex((other) => continues(other, load));
    const before = result[index];
    if (before) result[index] = { ...before, to: load.to };
    else result.push(load);
  }
  return result;
}

function extent(load: LoadSketch, axis: MemberAxis): readonly [left: number, right: number] {
  if (load.kind === 'axial') return [axis.left, axis.right];
  if (load.kind === 'line') return [axis.toPaper(load.from), axis.toPaper(load.to)];
  const half = load.kind === 'moment' ? MOMENT_RADIUS + 0.4 : 0.5;
  return [axis.toPaper(load.x) - half, axis.toPaper(load.x) + half];
}

/** The loads of an action in tiers, lowest first, within which none overlaps another. Long line loads lie lowest. */
export function stackLoads(loads: readonly LoadSketch[], axis: MemberAxis): LoadSketch[][] {
  const lines = joined(loads.filter((load) => load.kind === 'line'));
  lines.sort((a, b) => b.to - b.from - (a.to - a.from));
  const tiers: LoadSketch[][] = [];
  for (const load of [...lines, ...loads.filter(({ kind }) => kind !== 'line')]) {
    const [left, right] = extent(load, axis);
    const isClear = (other: LoadSketch): boolean => {
      const [otherLeft, otherRight] = extent(other, axis);
      return Math.min(right, otherRight) - Math.max(left, otherLeft) < 1e-6;
    };
    const tier = tiers.find((others) => others.every(isClear));
    if (tier) tier.push(load);
    else tiers.push([load]);
  }
  return tiers;
}
