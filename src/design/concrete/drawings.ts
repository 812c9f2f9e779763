import { at, groupBy, maxBy } from '../../calc/lists.js';
import { barsText, counted, countIn, notionalDiameter, setArea } from '../../codes/en1992/bars.js';
import { type Face, otherFace } from '../../codes/en1992/profile.js';
import type { BarSketch, SectionSketch, SectionsFigure } from '../../record/figures.js';
import type { Design } from './design.js';
import { arrange, type Layer } from './layer.js';
import { type Reinforced, slabSteel } from './zone.js';

const SECTIONS_PER_FIGURE = 6;

function barSketches({ profile, c_v, link, setting }: Reinforced, layer: Layer, face: Face): BarSketch[] {
  const width = setting.slab ? 1 : profile.b.value;
  const edge = c_v.value + (link?.value ?? 0);
  return [...groupBy(layer.rows, ({ level }) => level).values()].flatMap((rows) => {
    const all = rows.flatMap((row) =>
      Array.from({ length: Math.round(countIn(row.set, width)) }, (_, index) => ({ ...row, index })),
    );
    // Spaced bars alternate; of counted ones the thickest take the corners.
    const ordered = setting.slab
      ? all.toSorted((a, b) => a.index * (a.set.spacing as number) - b.index * (b.set.spacing as number))
      : [...all.filter((_, index) => index % 2 === 0), ...all.filter((_, index) => index % 2 === 1).reverse()];
    const reach = setting.slab ? width * (1 - 1 / all.length) : width - 2 * edge - notionalDiameter(at(all, 0).set);
    return ordered.map(({ set, offset }, index) => ({
      x: all.length > 1 ? reach * (index / (all.length - 1) - 0.5) : 0,
      depth:
        face === 'top' ? edge + (slabSteel(setting, profile)?.value ?? 0) + offset : profile.h.value - edge - offset,
      diameter: notionalDiameter(set),
    }));
  });
}

function sectionSketch(section: Reinforced, { links }: Design): SectionSketch {
  const { zone, profile, setting, tension, opposite, c_v, link } = section;
  // Over a support the closer links of its two sides are drawn.
  const near = [zone.place, ...(links.has(zone.place.id) ? [] : zone.shear.map(({ bay }) => bay))].flatMap(
    ({ id }) => links.get(id) ?? [],
  );
  const own = near.length > 0 ? maxBy(near, ({ set }) => setArea(set, 1)) : undefined;
  const layer = (bars: Layer, face: Face, text = barsText(bars.bars)): SectionSketch['layers'][number] => ({
    face,
    text,
    bars: barSketches(section, bars, face),
  });
  const layers = [layer(tension, profile.face)];
  const back = otherFace(profile.face);
  if (opposite) layers.push(layer(opposite, back));
  else if (link) {
    const corners = arrange([counted(own?.legs ?? 2, 12)], profile.b.value);
    layers.push(layer(corners, back, back === 'top' ? 'Montagestäbe' : 'aus dem Feld'));
  }
  return {
    title: zone.place.name || 'Querschnitt',
    height: profile.h.value,
    width: setting.slab ? 1 : profile.b.value,
    strip: setting.slab,
    flange: profile.flange && { width: profile.flange.b.value, height: profile.flange.h.value },
    link: link &&
      own && { cover: c_v.value, diameter: own.set.diameter, legs: own.legs, text: `Bü ${barsText([own.set])}` },
    layers,
  };
}

/** The sections that carry load, each kind once, in figures that fit on a page. */
export function sectionFigures(design: Design): SectionsFigure[] {
  const loaded = [...design.sections.values()].filter(({ zone }) => zone.states('GZT').length > 0);
  const sketches = loaded.map((section) => sectionSketch(section, design));
  const kinds = [...groupBy(sketches, (sketch) => JSON.stringify({ ...sketch, title: '' })).values()].map((same) => ({
    ...at(same, 0),
    title: same.map(({ title }, index) => (index === 0 ? title : title.replace(/^(Feld|Auflager) /, ''))).join(', '),
  }));
  const pages = groupBy(kinds, (kind) => Math.floor(kinds.indexOf(kind) / SECTIONS_PER_FIGURE));
  return [...pages.values()].map((sections) => ({ kind: 'sections', sections }));
}
