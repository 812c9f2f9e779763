import { Refusal } from '../../../calc/errors.js';
import { at } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { durabilityCover } from '../../../codes/en1992/cover.js';
import { crackLimit } from '../../../codes/en1992/cracks.js';
import { leastStrength } from '../../../codes/en1992/detailing.js';
import { concreteOf, steelOf } from '../../../codes/en1992/materials.js';
import { type NodeForces, nodeEffects } from '../../../effects/node.js';
import { failures } from '../../../effects/search.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import { type NodeLoad, nodeLoad, readNodeLoads, reportNodeLoads } from '../../../loads/node.js';
import { requireCorrosionClass } from '../../concrete/schema.js';
import { proveBody } from './body.js';
import { contendersOf } from './contenders.js';
import { planDrawing, pressureDrawing, sectionDrawing } from './drawings.js';
import type { Layer, Materials } from './layer.js';
import { listBase, listLayers } from './listing.js';
import { type Brief, type Footing, footingOf } from './model.js';
import { isBalanced } from './pressure.js';
import { overhangs } from './punching.js';
import { chooseSize, type Proportion } from './size.js';
import { proveSoil, soilCases, soilTest } from './soil.js';
import { leaning, listSway } from './sway.js';

function readMaterials(out: Calculation, { input }: Brief): Materials {
  const { unbewehrt, luftporen = false } = input;
  const exposures = input.exposition ?? [unbewehrt ? 'X0' : 'XC2'];
  if (!unbewehrt) requireCorrosionClass(exposures);
  const sheet = out.open('baustoffe');
  const concrete = concreteOf(sheet, input.beton);
  // Classes that attack only the steel ask nothing of plain concrete.
  const attacking = unbewehrt ? ['X0', ...exposures.filter((name) => /^X[FA]/.test(name))] : exposures;
  sheet.rule('mindestfestigkeit', concrete.f_ck, '≥', leastStrength(sheet, attacking, luftporen));
  const steel = steelOf(unbewehrt ? scratch() : sheet);
  const c_nom = unbewehrt ? durabilityCover(scratch(), ['X0']) : durabilityCover(sheet, exposures);
  out.summary.baustoffe.push(concrete.name, ...(unbewehrt ? [] : ['B500B']));
  out.summary.exposition = exposures.join(', ');
  if (!unbewehrt && exposures.every((name) => ['X0', 'XC1'].includes(name)))
    out.warn('Bewehrte Bauteile im Boden gehören in der Regel mindestens zu XC2.', ['exposition']);
  return { concrete, steel, c_nom, w_max: crackLimit(exposures, undefined) as Quantity };
}

function requireGeometry({ sides, input }: Brief): void {
  for (const { key, b, c, offset } of sides) {
    if (b && b.value < c.value + 2 * Math.abs(offset?.value ?? 0) - 1e-9)
      throw new Refusal('Das aufgehende Bauteil steht über das Fundament hinaus.', `„${key}“ vergrößern.`, [key]);
  }
  if (input.h && input.c_nom && input.c_nom.value > input.h.value / 3)
    throw new Refusal('Die Betondeckung passt nicht zur Höhe.', '„c_nom“ verringern oder „h“ vergrößern.', ['c_nom']);
  const places = sides.length === 1 ? ['unten', 'oben'] : ['unten_x', 'unten_y', 'oben_x', 'oben_y'];
  const stray = input.bewehrung instanceof Map && [...input.bewehrung.keys()].find((key) => !places.includes(key));
  if (stray)
    throw new Refusal(`Die Lage „${stray}“ gibt es nicht.`, `Möglich sind ${places.join(', ')}.`, ['bewehrung', stray]);
}

function proportionsFor({ sides }: Brief, loads: readonly NodeLoad[]): Proportion[] {
  const tipped = (axis: 'x' | 'y'): boolean => loads.some(({ values }) => values[`M_${axis}`] || values[`H_${axis}`]);
  const shares = sides.length === 2 && sides.every(({ b }) => !b) ? [0.7, 0.5, 0.3] : [];
  return [
    [1, 1],
    ...(tipped('x') ? shares.map((share) => [1, share]) : []),
    ...(tipped('y') ? shares.map((share) => [share, 1]) : []),
  ];
}

function watch(out: Calculation, footing: Footing, sets: readonly NodeForces[], layers: readonly Layer[]): void {
  const { input, h } = footing;
  if (sets.some(({ F }) => F < 0)) {
    if (input.unbewehrt)
      throw new Refusal('Das aufgehende Bauteil zieht am unbewehrten Fundament.', 'Das Fundament bewehren.', [
        'unbewehrt',
      ]);
    out.warn('Das aufgehende Bauteil zieht am Fundament. Die Zugkraft ist bis zur unteren Bewehrung zu verankern.');
  }
  if (input.ueberschuettung?.value)
    out.warn(
      'Die Überschüttung ist auch günstig angesetzt; sie muss eingebaut sein, bevor die Lasten wirken, und bleiben.',
    );
  if (Math.max(...overhangs(footing)) > 4 * h.value)
    out.warn('Der Überstand ist größer als 4 h. Ob das Fundament als starr gelten darf, ist zu prüfen.', ['h']);
  if (input.unbewehrt && input.bewehrung) out.warn('Die angegebene Bewehrung ist nicht angesetzt.', ['bewehrung']);
  const given = input.bewehrung instanceof Map && layers.length > 0 ? [...input.bewehrung.keys()] : [];
  for (const id of given.filter((key) => !layers.some(({ task }) => task.place.id === key)))
    out.warn(`Die Lage „${id}“ ist statisch nicht erforderlich und nicht angesetzt.`, ['bewehrung', id]);
}

function describe(out: Calculation, footing: Footing, { sides }: Brief): void {
  const { input, h, strip, round, monolithic } = footing;
  const sizes = [...footing.sides.map(({ b }) => b), h];
  for (const size of sizes) out.construction[out.publish(size).symbol] = `${size}`.replace('\u00a0', ' ');
  const centimetres = sizes.map((size) => `${size.to('cm')}`.replace(/\s.*/, ''));
  out.summary.querschnitt = `${strip ? 'b/h' : 'bx/by/h'} = ${centimetres.join('/')} cm`;
  out.view.fundament = {
    streifen: strip,
    masse: sizes,
    gewaehlt: [...sides.flatMap(({ key, b }) => (b ? [] : [key])), ...(input.h ? [] : ['h'])].length > 0,
    aufgehend: round ? [at(sides, 0).c] : sides.map(({ c }) => c),
    versatz: at(sides, 0).offset,
    monolithisch: monolithic,
    unbewehrt: Boolean(input.unbewehrt),
    beton: input.beton,
    exposition: out.summary.exposition,
    luftporen: Boolean(input.luftporen),
    sohlwiderstand: input.sohlwiderstand,
    reibungswinkel: input.reibungswinkel,
    ohneAbminderung: input.neigungsabminderung === false,
    ueberschuettet: Boolean(input.ueberschuettung?.value),
    ohneEigengewicht: input.eigengewicht === false,
    ohneMindestbewehrung: input.mindestbewehrung === false,
  };
}

export function calculateFooting(out: Calculation, context: Context, given: Omit<Brief, 'ownWeight'>): void {
  const brief = { ...given, ownWeight: context.ownWeight };
  const { input, ownWeight } = brief;
  requireGeometry(brief);
  const form = brief.sides.length === 1 ? 'line' : 'point';
  const materials = readMaterials(out, brief);
  const typed = readNodeLoads(out, context, input.lasten, form, { carries: 'sway' });
  // The weight depends on the size, so it is added to its action only when a force is summed.
  const loads = [...typed, nodeLoad(ownWeight, {})];
  const senses = leaning(brief, loads);
  const design = senses.map((each) => nodeEffects(each).candidates('GZT'));
  const sets = {
    design: contendersOf(brief, design.flat()),
    lasting: contendersOf(
      brief,
      senses.flatMap((each) => nodeEffects(each).candidates('perm')),
    ),
  };
  const cases = design.flatMap((each) => soilCases(each, brief.sides.length, input.reibungswinkel));
  const holds = (trial: Footing, on: typeof sets): boolean =>
    failures((open) => proveBody(open, trial, materials, on)).length === 0;
  const size = chooseSize(brief, proportionsFor(brief, loads), {
    soil: soilTest(cases),
    body: (trial) => holds(trial, sets),
  });
  const widths = size.sides.map(({ b }) => b);
  const weighs = size.G_k.value > 0;
  const footing = footingOf(weighs ? out.open('eigengewicht') : scratch(), brief, widths, size.h);
  out.publish(footing.G_k);
  out.actions.add(ownWeight);
  reportNodeLoads(out, typed, form);
  listBase(out, footing, loads);
  listSway(out, brief, typed);
  proveSoil(out, footing, cases);
  const { reinforcement, perimeter } = proveBody(out.open, footing, materials, sets);
  const layers = reinforcement?.layers ?? [];
  describe(out, footing, brief);
  listLayers(out, layers);
  watch(out, footing, sets.design, layers);
  out.figures.system = () =>
    footing.strip ? sectionDrawing(footing, 0, []) : [planDrawing(footing), sectionDrawing(footing, 0, [])];
  out.figures.bewehrung = () => footing.sides.map((_, axis) => sectionDrawing(footing, axis, layers));
  if (perimeter) out.figures.rundschnitt = () => planDrawing(footing, perimeter);
  if (sets.design.every((set) => isBalanced(footing, set)))
    out.figures.sohldruck = () => pressureDrawing(footing, sets.design);
}
