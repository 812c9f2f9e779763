import * as z from 'zod';
import type { Path } from '../calc/errors.js';
import { remembered } from '../calc/lists.js';
import { type FieldNotes, NOTES, type Shape } from './fields.js';

/** The forms in which a field can be typed. */
export type Form =
  | { readonly kind: 'scalar'; readonly notes: FieldNotes }
  | { readonly kind: 'list' | 'keyed'; readonly item: z.ZodType }
  | { readonly kind: 'group'; readonly shape: Shape };

const known = new WeakMap<object, readonly Form[]>();

export function formsOf(schema: z.core.$ZodType): readonly Form[] {
  return remembered(known, schema, () => findForms(schema));
}

function findForms(schema: z.core.$ZodType): readonly Form[] {
  if (schema instanceof z.ZodOptional) return formsOf(schema.unwrap());
  if (schema instanceof z.ZodPipe) return formsOf(schema.in);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(formsOf);
  if (schema instanceof z.ZodArray) return [{ kind: 'list', item: schema.element as z.ZodType }];
  if (schema instanceof z.ZodRecord) return [{ kind: 'keyed', item: schema.valueType as z.ZodType }];
  if (schema instanceof z.ZodObject) return [{ kind: 'group', shape: schema.shape }];
  const notes = schema instanceof z.ZodTransform && NOTES.get(schema.def.transform);
  return notes ? [{ kind: 'scalar', notes }] : [];
}

export function fieldAt(schema: z.ZodType, path: Path): z.ZodType | undefined {
  const [step, ...rest] = path;
  if (step === undefined) return schema;
  for (const form of formsOf(schema)) {
    if (form.kind === 'scalar' || (form.kind === 'list') !== (typeof step === 'number')) continue;
    const next = form.kind === 'group' ? form.shape[step] : form.item;
    if (next) return fieldAt(next, rest);
  }
  return undefined;
}

export function isOptional(schema: z.ZodType): boolean {
  return schema instanceof z.ZodOptional;
}

/** A value of the field as it would be typed on one line. */
export function sampleOf(schema: z.ZodType): string {
  const [form] = formsOf(schema);
  switch (form?.kind) {
    case 'scalar':
      return form.notes.example;
    case 'list':
      return `[${sampleOf(form.item)}]`;
    case 'keyed':
      return `{Name: ${sampleOf(form.item)}}`;
    case 'group': {
      const all = Object.entries(form.shape);
      const needed = all.filter(([, field]) => !isOptional(field));
      const shown = needed.length > 0 ? needed : all.slice(0, 2);
      return `{${shown.map(([key, field]) => `${key}: ${sampleOf(field)}`).join(', ')}}`;
    }
    default:
      return '…';
  }
}
