import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { type Quantity, quantity } from '../../../calc/quantity.js';
import { atMost, type Clause, type Sheet } from '../../../calc/sheet.js';
import { PLAIN } from '../../../codes/annex/columns.js';
import { ALPHA_CC, CONCRETES, type ConcreteClass } from '../../../codes/annex/concrete.js';
import { EC2, EC3, EC5, EC6, EC6_GENERAL } from '../../../codes/annex/editions.js';
import { SMALL_PIER } from '../../../codes/annex/masonry.js';
import {
  GAMMA_M0,
  GAMMA_M1,
  GAMMA_M2,
  STEEL_GRADES,
  type SteelGrade,
  steelStrength,
} from '../../../codes/annex/steel.js';
import { DURATIONS, GAMMA_M, GRADES, PRODUCTS, SERVICE_CLASSES } from '../../../codes/annex/timber.js';
import type { Action } from '../../../codes/en1990/actions.js';
import { gamma_c } from '../../../codes/en1992/materials.js';
import { durationRank } from '../../../codes/en1995/materials.js';
import { designStrength } from '../../../codes/en1996/strength.js';
import { readMasonry } from '../../masonry/mauerwerkswand/material.js';
import type { Input } from './schema.js';

export interface Material {
  readonly kind: 'beton' | 'mauerwerk' | 'holz' | 'stahl';
  readonly name: string;
  readonly clause: Clause;
  /** Prints the design strength of an area under the actions that act together. */
  strength(sheet: Sheet, A: Quantity, acting: readonly Action[]): Quantity;
  /** Checks that only this material has. */
  further?(sheet: Sheet, A: Quantity, N_Ed: Quantity): void;
}

const strength = (symbol: string, amount: number): Quantity => quantity(symbol, amount, 'N/mm²');

/** 3.1.6; without reinforcement 12.3.1, and no class above C35/45 is counted. */
function concrete(name: ConcreteClass, { bewehrt }: Input): Material {
  const f_ck = strength('f_ck', CONCRETES[name].f_ck);
  const counted = bewehrt || f_ck.amount <= PLAIN.f_ck ? f_ck : expr`min(${f_ck}, ${PLAIN.f_ck} [N/mm²])`;
  const alpha = bewehrt ? quantity('alpha_cc', ALPHA_CC) : quantity('alpha_cc,pl', PLAIN.alpha);
  return {
    kind: 'beton',
    name: bewehrt ? name : `${name}, unbewehrt`,
    clause: EC2(bewehrt ? '6.1' : '12.6.1'),
    strength: (sheet) =>
      sheet
        .under('festigkeit', EC2(bewehrt ? '3.1.6' : '12.3.1'))
        .let('f_d', 'N/mm²', expr`${alpha} * ${counted} / ${gamma_c}`),
  };
}

function masonry(input: Input): Material {
  const read = readMasonry(input);
  const pier = input.pfeiler ?? true;
  return {
    kind: 'mauerwerk',
    name: read.name,
    clause: EC6('4.2.2'),
    strength: (sheet, A) => designStrength(sheet, read, pier ? A : undefined),
    further(sheet, A) {
      if (!pier) return;
      sheet.under('mindestquerschnitt', EC6_GENERAL('8.1.3'));
      sheet.rule('mindestquerschnitt', A, '≥', quantity('A_min', SMALL_PIER.least, 'cm²'));
    },
  };
}

/** 2.4.1, 6.1.4 and 6.1.5: the shortest of the actions sets k_mod. */
function timber(name: keyof typeof GRADES, { faser, nutzungsklasse = 1, k_c90 }: Input): Material {
  if (!faser)
    throw new Refusal('Bei Holz fehlt die Richtung des Drucks.', '„faser: längs“ oder „faser: quer“ angeben.', [
      'baustoff',
    ]);
  const across = faser === 'quer';
  const most = across ? PRODUCTS[name.startsWith('GL') ? 'glued' : 'solid'].support : 1;
  if (k_c90 && k_c90.value > most) {
    const cause = across
      ? `Für ${name} ist „k_c90“ höchstens ${quantity('', most)}.`
      : '„k_c90“ gilt nur quer zur Faser.';
    throw new Refusal(cause, '„k_c90“ verringern oder streichen.', ['k_c90']);
  }
  const [, , along, crosswise] = GRADES[name];
  const f_k = across ? strength('f_c,90,k', crosswise) : strength('f_c,0,k', along);
  return {
    kind: 'holz',
    name,
    clause: EC5(across ? '6.1.5' : '6.1.4'),
    strength(sheet, _, acting) {
      const rank = Math.max(0, ...acting.map(durationRank));
      sheet.facts.kled = DURATIONS[rank];
      const k_mod = quantity('k_mod', at(SERVICE_CLASSES[nutzungsklasse as 1 | 2 | 3].k_mod, rank));
      sheet.under('holzfestigkeit', EC5('2.4.1, Tab. 3.1')).publish(k_mod);
      const f_d = expr`${k_mod} * ${f_k} / ${quantity('gamma_M', GAMMA_M.persistent)}`;
      return sheet.let('f_d', 'N/mm²', across && k_c90 ? expr`${k_c90} * ${f_d}` : f_d);
    },
  };
}

/** 6.2.4, and for the net area the resistance to fracture of 6.2.3. */
function steel(name: SteelGrade, { blechdicke, stabilitaet, A_netto }: Input): Material {
  const row = steelStrength(name, blechdicke?.to('mm').amount ?? 0);
  if (!row) {
    throw new Refusal('Tabelle 3.1 gilt für Erzeugnisdicken bis 80 mm.', 'Gesondert nach der Produktnorm nachweisen.', [
      'blechdicke',
    ]);
  }
  const gamma = stabilitaet ? quantity('gamma_M1', GAMMA_M1) : quantity('gamma_M0', GAMMA_M0);
  return {
    kind: 'stahl',
    name,
    clause: EC3('6.2.4'),
    strength: (sheet) =>
      sheet.under('festigkeit', EC3('Tab. 3.1; 6.1')).let('f_d', 'N/mm²', expr`${strength('f_y', row.fy)} / ${gamma}`),
    further(sheet, A, N_Ed) {
      if (!A_netto) return;
      if (!atMost(A_netto.value, A.value))
        throw new Refusal('Die Nettofläche ist größer als die Fläche.', 'Die Flächen prüfen.', ['A_netto']);
      sheet.under('netto', EC3('6.2.3'));
      const sigma = sheet.let('sigma_net', 'N/mm²', expr`${N_Ed} / ${A_netto}`);
      const f_ud = sheet.let(
        'f_ud',
        'N/mm²',
        expr`0.9 * ${strength('f_u', row.fu)} / ${quantity('gamma_M2', GAMMA_M2)}`,
      );
      sheet.check('nettoquerschnitt', sigma, '≤', f_ud);
      sheet.publish(sigma, f_ud);
    },
  };
}

/** The keys of other materials are ignored, because `vorgaben` may have set them for the whole project. */
export function readMaterial(input: Input): Material {
  const { baustoff } = input;
  if (baustoff in CONCRETES) return concrete(baustoff as ConcreteClass, input);
  if (baustoff in GRADES) return timber(baustoff as keyof typeof GRADES, input);
  return baustoff in STEEL_GRADES ? steel(baustoff as SteelGrade, input) : masonry(input);
}
