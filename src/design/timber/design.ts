import { Refusal } from '../../calc/errors.js';
import { expr } from '../../calc/expression.js';
import { at } from '../../calc/lists.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import { scratch } from '../../calc/sheet.js';
import { DEFLECTION_LIMITS } from '../../codes/annex/timber.js';
import type { Rectangle } from '../../codes/en1995/stresses.js';
import { drawingStep, type System, sketchOf, spanList } from '../../effects/regions.js';
import { bySupport } from '../../input/by-support.js';
import { allOrEach, group, integer, measure, optional, type ValuesOf } from '../../input/fields.js';
import { centimetres, metres } from '../../input/measures.js';
import type { Calculation } from '../../loads/calculation.js';
import type { Context } from '../../loads/context.js';
import { peakOf } from '../../mechanics/beam/envelope.js';
import type { DiagramFigure } from '../../record/figures.js';
import { envelopeFigure, systemFigure } from '../../systems/beam/drawings.js';
import { type MemberLoad, uniformLoad } from '../../systems/beam/loads.js';
import { deflectionProvers, withCreep } from './deflection.js';
import type { Member } from './member.js';
import { Model, type Resolved } from './model.js';
import type { Prover } from './provers.js';
import { reportReactions } from './reactions.js';
import { chooseSection, ownWeight, reportTimber, type TimberInput } from './section.js';
import { strengthProvers } from './strength.js';

export function memberFields() {
  const limit = (usual: number, what: string) =>
    optional(integer(100, 1000, usual), `${what}: l durch diesen Wert; Vorgabe ${usual}.`);
  return {
    auflagerlaenge: optional(
      allOrEach(measure('l_A', centimetres(3, 100, 12))),
      'Auflagerlänge (beim Sparren die Pfettenbreite), für alle oder je Auflager; Vorgabe 10 cm.',
    ),
    kipplaenge: optional(
      measure('l_K', metres(0.1, 50, 2)),
      'Abstand der Halterungen gegen Kippen; Vorgabe die Feldlänge.',
    ),
    grenzwerte: optional(
      group({
        inst: limit(DEFLECTION_LIMITS.inst, 'Anfangsdurchbiegung'),
        fin: limit(DEFLECTION_LIMITS.fin, 'Enddurchbiegung'),
        net_fin: limit(DEFLECTION_LIMITS.net_fin, 'Quasi-ständige Enddurchbiegung'),
      }),
      'Grenzen der Durchbiegung; für Kragarme gilt das Doppelte.',
    ),
  };
}

export function readDetails(
  input: ValuesOf<ReturnType<typeof memberFields>>,
  { supports }: System,
): Pick<Member, 'bearings' | 'lateralLength' | 'limits'> {
  const names = supports.map(({ id }) => id);
  const given = bySupport(names, 'auflagerlaenge', input.auflagerlaenge);
  return {
    bearings: new Map(names.map((id) => [id, given.get(id) ?? quantity('l_A', 10, 'cm')])),
    lateralLength: input.kipplaenge,
    limits: { ...DEFLECTION_LIMITS, ...input.grenzwerte },
  };
}

/** A load as it is listed, and as it acts. */
export interface Listed extends Resolved {
  readonly direction: string;
  /** It stands in a table of its own. */
  readonly tabled?: boolean;
}

export interface Task {
  readonly member: Member;
  readonly loads: readonly Listed[];
  readonly sections: readonly Rectangle[];
  /** How a vertical load per length of the member acts. */
  readonly gravity: Omit<Listed, 'load'>;
  /** −1 where positive horizontal loads point against the building's x. */
  readonly sign?: number;
  further?(model: Model): Prover[];
}

function loadRow({ load, direction, z, other }: Listed): object {
  const { action, title, values, spans, x, from, to, origin, lifting }: MemberLoad = load;
  const first = at(values, 0);
  const share = (factor: number): Quantity => quantity('q', first.amount * factor, first.unit.name);
  return {
    einwirkung: action.name,
    titel: title,
    herkunft: origin,
    kleinstwert: lifting,
    wert: first,
    endwert: values[1],
    felder: spans && spanList(spans),
    x,
    von: from,
    bis: to,
    richtung: direction,
    einheit: first.unit.name,
    z: share(z),
    quer: share(other),
  };
}

function axialFigure(model: Model): DiagramFigure {
  const envelope = model.envelope({ N: 1 });
  const among = model.z.combinations('GZT');
  const stations = envelope.stations(drawingStep(model.system));
  return {
    kind: 'diagram',
    member: sketchOf(model.system),
    symbol: 'N_d',
    unit: 'kN',
    positive: 'up',
    curves: ([1, -1] as const).map((sense) => ({
      style: 'filled',
      points: stations.map((station) => [station.x, peakOf(envelope.effects(station), among, sense).value / 1000]),
    })),
    marks: ([1, -1] as const)
      .map((sense) => envelope.peak(among, sense, 0, model.system.length))
      .map(({ x, value }) => ({ x, y: value / 1000 })),
  };
}

function addFigures(out: Calculation, model: Model): void {
  const { z, y, timber, posture } = model;
  const among = z.combinations('GZT');
  // Of the patterns or directions of an action only the first is drawn.
  const drawn = z.actions.filter(
    (action) => !action.group || z.actions.find(({ group }) => group === action.group) === action,
  );
  out.view.auswahl = drawn.length < z.actions.length;
  out.figures.system = () => {
    const all = systemFigure(
      Object.create(z, { loads: { value: z.loads.filter(({ values }) => values.some(({ value }) => value !== 0)) } }),
    );
    return {
      ...all,
      actions: all.actions.filter(
        ({ name, loads }) => loads.length > 0 && drawn.some((action) => action.name === name),
      ),
    };
  };
  out.figures.schnittgroessen = () => [
    envelopeFigure(z, 'M', among, 'M_y,d', 'kNm'),
    envelopeFigure(z, 'V', among, 'V_z,d', 'kN'),
    ...(y ? [envelopeFigure(y, 'M', among, 'M_z,d', 'kNm')] : []),
    ...('pitch' in posture ? [axialFigure(model)] : []),
  ];
  out.figures.verformung = () => envelopeFigure(z, 'w', withCreep(z, timber.k_def.value), 'w_fin', 'mm');
}

/** Chooses the section of a beam or rafter, proves it and reports it. */
export function designMember(out: Calculation, context: Context, input: TimberInput, task: Task): Rectangle {
  const { member, gravity } = task;
  const { system, timber, posture, spacing, bearings, limits } = member;
  const weighing = input.eigengewicht !== false;
  if (!weighing && task.loads.length === 0)
    throw new Refusal('Das Bauteil hat keine Last.', 'Lasten angeben.', ['lasten']);
  const analyse = (section: Rectangle) => {
    const own = uniformLoad(system, context.ownWeight, 'Eigengewicht', ownWeight(scratch(), timber, section));
    const loads = weighing ? [{ ...gravity, load: own }, ...task.loads] : task.loads;
    const model = new Model(system, loads, posture, timber, section);
    return {
      model,
      loads,
      provers: [
        ...strengthProvers(member, model),
        ...deflectionProvers(member, model),
        ...(task.further?.(model) ?? []),
      ],
    };
  };
  const [section, { model, loads, provers }] = chooseSection(task.sections, analyse, (open, trial, demand) => {
    for (const prove of demand.provers) prove(open, trial);
  });
  const { b, h } = section;
  if (spacing && spacing.value < b.value)
    throw new Refusal('Der Abstand ist kleiner als die Breite der Hölzer.', '„abstand“ prüfen.', ['abstand']);
  if (weighing) ownWeight(out.open('eigengewicht'), timber, section);
  const stiffness = out.open('biegesteifigkeit').under('biegesteifigkeit');
  stiffness.let('EI_y', 'kNm²', expr`${timber.E} * ${b} * ${h}^3 / 12`);
  if (model.y) stiffness.let('EI_z', 'kNm²', expr`${timber.E} * ${h} * ${b}^3 / 12`);
  for (const prove of provers) prove(out.open, section);
  for (const action of model.z.actions) out.actions.add(action);
  reportTimber(out, input, timber, section);
  if (spacing) out.summary.querschnitt += `, e = ${spacing}`;
  reportReactions(out, model, spacing, task.sign ?? 1);
  addFigures(out, model);
  out.view.bauteil = {
    abstand: spacing,
    abschnitte: system.spans.map(({ name, l }) => ({ name, l })),
    gelenke: system.hinges.map((x) => quantity('x', x, 'm')),
    lager: [...bearings].map(([name, l]) => ({ name, l })),
    gehalten: member.held,
    gedrungen: h.value <= b.value,
    kipplaenge: member.lateralLength,
    kragarme: system.spans.some(({ cantilever }) => cantilever),
    zweiachsig: Boolean(model.y),
    zerlegt: Boolean(model.y) || 'pitch' in posture,
    grenzen: limits,
    lasten: loads.filter((load: Listed) => !load.tabled).map(loadRow),
    feldweise: model.z.actions.filter(({ spanwise }) => spanwise && system.spans.length > 1).map(({ name }) => name),
  };
  return section;
}
