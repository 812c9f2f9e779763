import { groupBy, unique } from '../calc/lists.js';
import type { Calculated } from '../project/calculate.js';
import type { FlowFigure } from '../record/figures.js';
import { printable } from './text.js';

/** More positions than this do not fit into one readable diagram. */
const MOST_NODES = 45;
const MOST_FIGURES = 30;

/** The positions that loads connect, as one diagram, or else one for each group that hangs together, in slices. */
export function loadPathFigures({ positions }: Calculated): FlowFigure[] {
  const edges = positions.flatMap(({ position, sources }) => sources.map((from) => [from, position.pos] as const));
  const leader = new Map<string, string>();
  const find = (pos: string): string => {
    let root = pos;
    while (leader.has(root)) root = leader.get(root) as string;
    if (root !== pos) leader.set(pos, root);
    return root;
  };
  for (const [from, to] of edges) if (find(from) !== find(to)) leader.set(find(to), find(from));
  const titles = new Map(positions.map(({ position }) => [position.pos, printable(position.title)]));
  const together =
    unique(edges.flat()).length <= MOST_NODES ? [edges] : [...groupBy(edges, ([from]) => find(from)).values()];
  const slices = together.flatMap((own) => {
    const cut: (typeof edges)[] = [[]];
    for (const edge of own) {
      if (unique([...(cut.at(-1) ?? []), edge].flat()).length > MOST_NODES) cut.push([]);
      cut.at(-1)?.push(edge);
    }
    return cut;
  });
  return slices
    .slice(0, MOST_FIGURES)
    .filter(({ length }) => length > 0)
    .map((own) => ({
      kind: 'flow',
      edges: own,
      nodes: unique(own.flat()).map((id) => ({ id, title: titles.get(id) ?? '' })),
    }));
}

/** The supports whose load nothing takes. */
export function looseEnds({ positions }: Calculated): { pos: string; namen: string[] }[] {
  return positions.flatMap(({ position, calculation, receivers }) => {
    const loose = calculation.outlets.filter(
      ({ id, optional }) => !optional && !receivers.some(({ outlet }) => outlet === id),
    );
    return loose.length > 0 ? [{ pos: position.pos, namen: loose.map(({ name }) => name) }] : [];
  });
}
