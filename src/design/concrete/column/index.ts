import { Refusal } from '../../../calc/errors.js';
import { expr, type Operand } from '../../../calc/expression.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { CONCRETES } from '../../../codes/annex/concrete.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { barsText } from '../../../codes/en1992/bars.js';
import { durabilityCover } from '../../../codes/en1992/cover.js';
import { creepCoefficient } from '../../../codes/en1992/creep.js';
import { leastStrength } from '../../../codes/en1992/detailing.js';
import { type Concrete, concreteOf, steelOf } from '../../../codes/en1992/materials.js';
import { plainStrengths } from '../../../codes/en1992/plain-columns.js';
import type { Sway } from '../../../loads/facts.js';
import type { Point } from '../../../record/figures.js';
import { keyOf } from '../../../record/place.js';
import type { Protocol } from '../../../record/protocol.js';
import { requireCorrosionClass } from '../schema.js';
import { lastingOf } from './bending.js';
import type { Cage, Reinforced } from './cage.js';
import { chooseLayout, type Option } from './choice.js';
import { bendsWall } from './detailing.js';
import { crossSection } from './drawings.js';
import { type Fire, requireFireRange } from './fire.js';
import type { Member } from './member.js';
import { provePlain } from './plain.js';
import { proveReinforced } from './reinforced.js';
import { Cases, type Loading } from './search.js';

/** What a column or a wall adds to its member. */
export interface Particulars extends Pick<Fire, 'beta' | 'sides'> {
  /** In x and y, for the drawing. */
  readonly size: Point;
  /** The notional size for creep. */
  readonly h_0: Operand;
  options(): Option[];
}

function creep(sheet: Sheet, { input }: Member, { f_ck }: Concrete, size: Operand): Quantity {
  if (input.phi) return sheet.under('kriechvorgabe').state(input.phi);
  sheet.under('umgebung', EC2('3.1.4'));
  const RH = sheet.state(quantity('RH', 50, '%'));
  const t_0 = sheet.state(quantity('t_0', 28, 'd'));
  const t = sheet.state(quantity('t', 18_263, 'd'));
  const f_cm = sheet.let('f_cm', 'N/mm²', expr`${f_ck} + 8 [N/mm²]`);
  return creepCoefficient(sheet, { f_cm, h_0: sheet.let('h_0', 'mm', size), RH, cement: 'N', t }, t_0);
}

function readMaterials(out: Protocol, member: Member, h_0: Operand): Reinforced {
  const { beton, exposition } = member.input;
  if (!exposition)
    throw new Refusal('Ohne Exposition ist die Betondeckung unbekannt.', 'Zum Beispiel: exposition: XC1');
  requireCorrosionClass(exposition);
  const sheet = out.open('baustoffe');
  const concrete = concreteOf(sheet, beton);
  const steel = steelOf(sheet, false);
  const c_nom = durabilityCover(sheet, exposition);
  // No member up to λ = 25 is slender, so creep does not enter.
  const slender = member.directions.some(({ lambda }) => lambda.value > 25);
  const phi = slender ? creep(sheet, member, concrete, h_0) : quantity('phi', 0);
  sheet.publish(c_nom, ...(slender ? [phi] : []));
  return { ...member, concrete, steel, c_nom, phi };
}

/** Plain concrete has no steel that could corrode. */
function proveStrength(out: Protocol, { input }: Member): void {
  const { beton, exposition = [], unbewehrt, luftporen = false } = input;
  const classes = unbewehrt ? exposition.filter((name) => /^X[FA]/.test(name)) : exposition;
  if (classes.length === 0) return;
  const sheet = out.open('betonklasse');
  sheet.rule(
    'mindestfestigkeit',
    quantity('f_ck', CONCRETES[beton].f_ck, 'N/mm²'),
    '≥',
    leastStrength(sheet, classes, luftporen),
  );
  sheet.facts.luftporen = luftporen || classes.includes('XF4');
}

function reportCage(out: Protocol, { member, bars, ties, alongB, cover, a, A_s }: Cage): void {
  const wall = member.shape === 'wall';
  out.construction.bewehrung = barsText([bars]);
  if (ties) out.construction[wall ? 'querbewehrung' : 'buegel'] = barsText([ties]);
  if (alongB) out.construction.staebe_b = String(alongB);
  out.construction.c_nom = String(fromBase('c_v', cover, 'mm')).replace('\u00a0', ' ');
  out.view.korb = { ...out.construction, staebe_h: alongB && (bars.count ?? 0) / 2 + 2 - alongB };
  if (!wall && A_s.value > 0.045 * member.A_c.value) {
    out.warn('Bei mehr als 4,5 % Bewehrung ist kein Vollstoß durch Übergreifung möglich (EC2, 9.5.2 (3)).');
  }
  if (member.input.feuerwiderstand && a.value >= 0.07) {
    out.warn('Ab 70 mm Achsabstand ist für den Brandfall eine Oberflächenbewehrung nötig (EC2-1-2, 4.5.2).');
  }
}

/** Checks, reinforcement and section of a column or wall. Gives what a free head adds to the eccentricity at the foot. */
export function designCompressed(
  out: Protocol,
  member: Member,
  loading: Loading,
  particulars: Particulars,
): Sway | undefined {
  const { input, shape } = member;
  const { beton, feuerwiderstand: rating, unbewehrt } = input;
  const cases = new Cases(member, loading, 'GZT');
  const fire = rating && {
    rating,
    cases: new Cases(member, loading, 'frequ'),
    beta: particulars.beta,
    sides: particulars.sides,
  };
  if (fire) requireFireRange(member, fire);
  let cage: Cage | undefined;
  let decided: boolean;
  if (unbewehrt) decided = provePlain(out, member, plainStrengths(out.open('baustoffe'), beton), cases, fire);
  else {
    const classed = shape !== 'wall' || cases.refute((item) => bendsWall(member, item));
    const lasting = lastingOf(member, new Cases(member, loading, 'perm'));
    const task = { member: readMaterials(out, member, particulars.h_0), cases, lasting, fire };
    const choice = chooseLayout(task, particulars.options());
    decided = classed && choice.decided;
    cage = proveReinforced(out, { ...task, strict: !decided }, choice.layout);
    reportCage(out, cage);
  }
  if (!decided)
    out.warn(
      'Die Kombinationen sind zu viele, um bei dieser Ausnutzung jede auszuschließen. Die ungünstigsten gefundenen sind ohne Erleichterungen nachgewiesen; Einwirkungen zusammenfassen oder das Bauteil verstärken.',
      ['lasten'],
    );
  proveStrength(out, member);
  out.summary.baustoffe.push(beton, ...(unbewehrt ? [] : ['B500']));
  out.summary.exposition = input.exposition?.join(', ');
  out.summary.feuerwiderstand = rating;
  out.view.glied = {
    beton,
    unbewehrt,
    hoehe: member.l,
    wand: shape === 'wall',
    kreis: shape === 'circle',
    einheit: shape === 'wall' ? 'kN/m²' : 'kN/m',
  };
  out.figures.querschnitt = () => crossSection(member, particulars.size, cage);
  const { values } = out;
  const [x = 0, y = 0] = member.directions.map(({ place }) => values.get(keyOf('Delta_e', place.id))?.value);
  return x > 0 || y > 0 ? { x, y } : undefined;
}
