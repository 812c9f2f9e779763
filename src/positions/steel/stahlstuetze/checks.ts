import { expr } from '../../../calc/expression.js';
import { maxBy, remembered } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { canTip, type Flexural, flexuralBuckling, lateralReduction } from '../../../codes/en1993/buckling.js';
import { excludeShearBuckling } from '../../../codes/en1993/classes.js';
import { checkMember } from '../../../codes/en1993/interaction.js';
import { checkSection, checkShear } from '../../../codes/en1993/resistance.js';
import { AXES, type Axis, type PerAxis, perAxis, type Steel } from '../../../codes/en1993/steel.js';
import { present, proveClass, worst } from '../../../design/steel/design.js';
import { serviceOf, wants } from '../../../design/steel/schema.js';
import { criticalMoment, type Eigenvalue, eigenvalue } from '../../../design/steel/tipping.js';
import { type NodeForces, nodeEffects } from '../../../effects/node.js';
import { governingCases } from '../../../effects/search.js';
import { absolute, beginCombination } from '../../../effects/sums.js';
import type { NodeLoad } from '../../../loads/node.js';
import type { Open } from '../../../record/protocol.js';
import { proveDeflection } from './deflection.js';
import { type Bending, momentAt, type Statics, shearAt, writeEffect } from './loading.js';
import { isCantilever } from './schema.js';

interface Case {
  readonly set: NodeForces;
  readonly lines: PerAxis<Bending>;
}

/** The force at the foot and the greatest moments, which count as acting at one place. */
function writeMain(sheet: Sheet, statics: Statics, { set, lines }: Case) {
  beginCombination(sheet, set);
  const N = writeEffect(sheet, set, 'N_', 'kN', ({ values }) => values.F);
  const M = perAxis((axis) => {
    const s = statics.peak(lines[axis]);
    return present(
      absolute(writeEffect(sheet, set, `M_${axis},`, 'kNm', (load) => momentAt(statics.of(load, axis), s))),
    );
  });
  return { N: present(absolute(N)), pressed: N.value > 0, M };
}

/** Table B.3 where the line of moments is a plain triangle or parabola over the buckling length; else 1. */
function momentFactor({ input }: Statics, axis: Axis, { M, q }: Bending): number {
  if (isCantilever(input)) return 0.9;
  const given = input[`knicklaenge_${axis}`];
  if (given && Math.abs(given.value - input.hoehe.value) > 1e-9) return 1;
  return q === 0 ? 0.6 : M === 0 ? 0.95 : 1;
}

function proveBuckling(open: Open, { input }: Statics, steel: Steel): PerAxis<Flexural> {
  const sheet = open('knicken').under('knicklaenge');
  const own = isCantilever(input) ? expr`2 * ${input.hoehe}` : input.hoehe;
  const L = perAxis((axis) => {
    const given = input[`knicklaenge_${axis}`];
    return given ? sheet.state(given) : sheet.let(`L_cr,${axis}`, 'm', own);
  });
  const L_T = steel.kind === 'I' ? sheet.let('L_cr,T', 'm', own) : undefined;
  return perAxis((axis) => flexuralBuckling(sheet, steel, axis, L[axis], axis === 'z' ? L_T : undefined));
}

/** Loads across the column act on the flange that makes them tip it. */
function tipping(statics: Statics, steel: Steel): (sheet: Sheet, line: Bending, M: Quantity) => Quantity {
  const { l, input } = statics;
  const bar = { length: l, forks: isCantilever(input) ? [l] : [0, l] };
  const solved = new Map<string, Eigenvalue>();
  return (sheet, line, M) => {
    const z_g = fromBase('z_g', line.q !== 0 || (isCantilever(input) && line.V !== 0) ? steel.h.value / 2 : 0, 'cm');
    const loads = {
      breaks: [],
      moment: (s: number) => momentAt(line, s),
      line: () => Math.abs(line.q),
      forces: [{ x: 0, value: Math.abs(line.V) }],
      height: z_g.value,
    };
    const found = remembered(solved, `${line.M}|${line.V}|${line.q}`, () => eigenvalue(steel, bar, loads, M.value));
    return criticalMoment(sheet, found, M, z_g);
  };
}

function proveSection(open: Open, statics: Statics, steel: Steel, elastic: boolean, cases: readonly Case[]): void {
  const depths = AXES.filter(
    (axis) => (axis === 'y' || steel.kind === 'box') && cases.some(({ lines }) => lines[axis].V || lines[axis].q),
  );
  if (depths.length > 0)
    excludeShearBuckling(
      open('schubbeulen'),
      steel,
      maxBy(
        depths.map((axis) => (axis === 'y' ? steel.h : steel.b)),
        ({ value }) => value,
      ),
    );
  const run = (sheet: Sheet, item: Case): void => {
    const { N, M } = writeMain(sheet, statics, item);
    const V = perAxis((along) => {
      const axis = along === 'z' ? 'y' : 'z';
      const s = maxBy([0, statics.l], (end) => Math.abs(shearAt(item.lines[axis], end)));
      return present(
        absolute(writeEffect(sheet, item.set, `V_${along},`, 'kN', (load) => shearAt(statics.of(load, axis), s))),
      );
    });
    checkSection(
      sheet,
      steel,
      elastic,
      { N, M, V },
      perAxis((along) => V[along] && checkShear(sheet, steel, along, V[along])),
    );
  };
  for (const item of governing(cases, run)) run(open('querschnitt'), item);
}

/** The worst case first, then those that govern another check. */
function governing(cases: readonly Case[], run: (sheet: Sheet, item: Case) => void): Case[] {
  const each = governingCases(cases, run);
  const first = worst(each, run);
  return [first, ...each.filter((item) => item !== first)];
}

export function proveColumn(
  open: Open,
  statics: Statics,
  steel: Steel,
  loads: readonly NodeLoad[],
  failed: () => boolean,
): void {
  const { input } = statics;
  const cases = nodeEffects(loads)
    .candidates('GZT')
    .map((set) => ({
      set,
      lines: perAxis((axis) => statics.ofSet(set, axis)),
    }));
  const pressed = cases.some(({ set }) => set.F > 0);
  const buckling = wants(input, 'stabilitaet') && pressed ? proveBuckling(open, statics, steel) : undefined;
  const elastic = proveClass(open, steel, cases, (sheet, item) => {
    const { N, M, pressed } = writeMain(sheet, statics, item);
    return { N: pressed ? N : undefined, M_y: M.y, bentAboutZ: Boolean(M.z) };
  });
  if (wants(input, 'stabilitaet')) {
    const critical = tipping(statics, steel);
    const W = (elastic ? steel.W_el : steel.W_pl).y;
    const run = (sheet: Sheet, item: Case): void => {
      const { N, M, pressed } = writeMain(sheet, statics, item);
      const M_cr = M.y && canTip(steel) ? critical(sheet, item.lines.y, M.y) : undefined;
      const chi_LT = M_cr && lateralReduction(sheet, steel, W, M_cr, input.kipplinie === 'allgemein');
      const C_m = {
        ...perAxis((axis) => momentFactor(statics, axis, item.lines[axis])),
        LT: isCantilever(input) ? 1 : momentFactor(statics, 'z', item.lines.y),
      };
      const compression = pressed && N && buckling ? { N, buckling } : undefined;
      checkMember(sheet, { steel, elastic, compression, M, chi_LT, twists: steel.kind === 'I', C_m });
    };
    const relevant = cases.filter(
      ({ set, lines }) => set.F > 0 || (canTip(steel) && (lines.y.M || lines.y.V || lines.y.q)),
    );
    if (relevant.length > 0) for (const item of governing(relevant, run)) run(open('stabilitaet'), item);
  }
  if (wants(input, 'querschnitt') && !failed()) proveSection(open, statics, steel, elastic, cases);
  if (!wants(input, 'durchbiegung') || failed()) return;
  const service = nodeEffects(loads).candidates(serviceOf(input));
  for (const axis of AXES) proveDeflection(open, statics, steel, service, axis);
}
