import { barFields, proveBar } from '../../../design/concrete/bar.js';
import { defineType } from '../../type.js';

export const verankerung = defineType({
  name: 'verankerung',
  title: 'Verankerung und Übergreifung',
  fields: barFields,
  calculate(input, out) {
    const { hooked, compressed } = proveBar(out.open('verankerung'), input);
    const { ende = 'gerade', auflager } = input;
    out.summary.querschnitt = `Ø ${input.durchmesser}`;
    out.summary.baustoffe.push(input.beton, 'B500');
    out.view.stab = { ...input, ende, haken: hooked, druck: compressed, direkt: auflager === 'direkt' };
  },
});
