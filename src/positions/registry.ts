import { schnee } from './actions/schnee/index.js';
import { wind } from './actions/wind/index.js';
import { aussteifung } from './bracing/aussteifung/index.js';
import { schiefstellung } from './bracing/schiefstellung/index.js';
import { biegeschlankheit } from './concrete/biegeschlankheit/index.js';
import { durchstanzen } from './concrete/durchstanzen/index.js';
import { stahlbetonbalken } from './concrete/stahlbetonbalken/index.js';
import { stahlbetonplatte } from './concrete/stahlbetonplatte/index.js';
import { stahlbetonquerschnitt } from './concrete/stahlbetonquerschnitt/index.js';
import { stahlbetonstuetze } from './concrete/stahlbetonstuetze/index.js';
import { stahlbetonwand } from './concrete/stahlbetonwand/index.js';
import { treppe } from './concrete/treppe/index.js';
import { verankerung } from './concrete/verankerung/index.js';
import { zwang } from './concrete/zwang/index.js';
import { zweiachsplatte } from './concrete/zweiachsplatte/index.js';
import { anlage } from './general/anlage/index.js';
import { pressung } from './general/pressung/index.js';
import { rechnung } from './general/rechnung/index.js';
import { text } from './general/text/index.js';
import { traeger } from './general/traeger/index.js';
import { mauerwerkswand } from './masonry/mauerwerkswand/index.js';
import { einzelfundament } from './soil/einzelfundament/index.js';
import { streifenfundament } from './soil/streifenfundament/index.js';
import { winkelstuetzwand } from './soil/winkelstuetzwand/index.js';
import { stahlstuetze } from './steel/stahlstuetze/index.js';
import { stahltraeger } from './steel/stahltraeger/index.js';
import { holzbalken } from './timber/holzbalken/index.js';
import { holzstuetze } from './timber/holzstuetze/index.js';
import { sparren } from './timber/sparren/index.js';
import type { PositionType } from './type.js';

export const TYPES: readonly PositionType[] = [
  traeger,
  stahlbetonplatte,
  stahlbetonbalken,
  stahlbetonquerschnitt,
  biegeschlankheit,
  zwang,
  verankerung,
  schnee,
  wind,
  schiefstellung,
  aussteifung,
  zweiachsplatte,
  treppe,
  stahlbetonstuetze,
  stahlbetonwand,
  durchstanzen,
  streifenfundament,
  einzelfundament,
  winkelstuetzwand,
  holzbalken,
  sparren,
  holzstuetze,
  stahltraeger,
  stahlstuetze,
  mauerwerkswand,
  pressung,
  rechnung,
  text,
  anlage,
];
