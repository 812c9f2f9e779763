import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TYPES } from '../../src/positions/registry.js';
import { BUILT_IN_FILES } from '../../src/report/template-files.js';

/** The templates of release 0.1.0. Offices have copies under these names, and the copies call the others by them. */
const RELEASED = {
  aussteifung: 'belastung nachweise system wandkraefte',
  druckglieder: 'bauteil belastung bewehrt brand kombination konstruktion moment system unbewehrt',
  fundamente: 'baugrund beton schluss system',
  holz: 'auflager baustoff belastung dauer nachweise schritte thema',
  mauerwerk: 'belastung festigkeit lasttabelle nachweise normalkraft system',
  nachtrag: 'aenderungen gegenueber schluss titelblatt',
  nachweise: `biegeschlankheit biegung brand durchbiegung gurt konstruktion querkraft rissbreite spannung
    verankerung zustand zwang zwang-teil`,
  rahmen: `angaben briefkopf einwirkungen inhalt lasten lastfluss position schluss staende titelblatt
    uebersicht unterschrift vorbemerkungen vorspann`,
  'schnee-wind': 'bereiche',
  stahl: 'klasse knicken profil querschnitt stabilitaet',
  teile: `auflager belastung einwirkungsart herkunft knotenlasten kombination schnittgroessen
    stahlbeton-baustoffe stahlbeton-bauteil stahlbeton-bewehrung stahlbeton-gzg stahlbeton-gzt
    stahlbeton-offen stahlbeton-querschnitt system uebernahme weitergabe zusammenfassung`,
  traeger: 'handregeln',
  typen: `anlage aussteifung biegeschlankheit durchstanzen einzelfundament holzbalken holzstuetze
    mauerwerkswand pressung rechnung schiefstellung schnee sparren stahlbetonbalken stahlbetonplatte
    stahlbetonquerschnitt stahlbetonstuetze stahlbetonwand stahlstuetze stahltraeger streifenfundament
    text traeger treppe verankerung wind winkelstuetzwand zwang zweiachsplatte`,
  zweiachsplatte: 'auflager bewehrung gzg schnittgroessen',
};

test('every released name is that of a template', () => {
  const names = Object.entries(RELEASED).flatMap(([folder, list]) =>
    list.split(/\s+/).map((name) => `${folder}/${name}.hbs`),
  );
  expect(names.filter((name) => !BUILT_IN_FILES.has(name))).toEqual([]);
});

test('no two files have one name', () => {
  const files = readdirSync('templates', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(BUILT_IN_FILES.size).toBe(files.length);
});

test("each type's template and sample lie in the trade of its source", () => {
  const foldersIn = (path) =>
    readdirSync(path, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => name);
  for (const { name } of TYPES) {
    const trade = foldersIn('src/positions').find((each) => foldersIn(`src/positions/${each}`).includes(name));
    for (const file of [`typen/${name}.hbs`, `muster/${name}.yaml`])
      expect(BUILT_IN_FILES.get(file)).toBe(`${trade}/${file}`);
  }
});
