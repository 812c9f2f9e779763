export const SIDES = ['left', 'right', 'bottom', 'top'] as const;
export type Side = (typeof SIDES)[number];
export type Bearing = 'pinned' | 'fixed' | 'free';
export type Direction = 'x' | 'y';

export const DIRECTIONS = ['x', 'y'] as const;
/** The edges that a direction runs between, and the direction that runs into an edge. */
export const ENDS = { x: ['left', 'right'], y: ['bottom', 'top'] } as const;
export const NORMAL: Readonly<Record<Side, Direction>> = { left: 'x', right: 'x', bottom: 'y', top: 'y' };
export const OPPOSITE: Readonly<Record<Side, Side>> = { left: 'right', right: 'left', bottom: 'top', top: 'bottom' };

export function across(direction: Direction): Direction {
  return direction === 'x' ? 'y' : 'x';
}
