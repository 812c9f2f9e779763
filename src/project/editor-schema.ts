import * as z from 'zod';
import { anySpelling, groupSchema, type JsonSchema, jsonSchemaOf } from '../input/json-schema.js';
import { buildUpField } from '../loads/build-up.js';
import { TYPES } from '../positions/registry.js';
import { keysOf } from './defaults.js';
import { groupingFields } from './entries.js';
import { frameFields } from './parse.js';
import { actionField, positionFields } from './schema.js';

/** A group's schema with some of its properties described more closely. */
function refined(schema: JsonSchema, closer: Readonly<Record<string, JsonSchema>>): JsonSchema {
  const properties = Object.entries(schema.properties as Record<string, JsonSchema>);
  return {
    ...schema,
    properties: Object.fromEntries(properties.map(([key, own]) => [key, { ...own, ...closer[key] }])),
  };
}

const to = (name: string): JsonSchema => ({ $ref: `#/definitions/${name}` });

function defaultsSchema(): JsonSchema {
  const byKey = new Map<string, JsonSchema[]>();
  const offer = (key: string, schema: JsonSchema): unknown => byKey.set(key, [...(byKey.get(key) ?? []), schema]);
  for (const type of TYPES) {
    offer(type.name, { type: 'object', description: `Vorgaben für: ${type.title}.` });
    for (const key of keysOf(type)) offer(key, to(`${type.name}/properties/${key}`));
  }
  const properties = Object.fromEntries([...byKey].map(([key, anyOf]) => [key, { anyOf }]));
  return { properties, additionalProperties: false };
}

/** The JSON Schema of a project file. Of a position it requires no more than `pos` and `typ`: `vorgaben` may give the rest. */
export function editorSchema(): JsonSchema {
  const common = positionFields(TYPES.map(({ name }) => name));
  const { properties, anyOf } = groupSchema(common);
  const ofType = TYPES.map(({ name }) => ({
    if: { properties: { typ: { type: 'string', pattern: `^${anySpelling(name)}$` } }, required: ['typ'] },
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    then: to(name),
  }));
  const typed = TYPES.map((type) => {
    const schema = groupSchema({ ...common, typ: z.unknown(), ...type.fields() }, []);
    return [type.name, { ...schema, description: type.title }];
  });
  const entries = { items: to('eintrag') };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Projektdatei für statik',
    ...refined(groupSchema(frameFields(z.unknown())), {
      einwirkungen: { additionalProperties: jsonSchemaOf(actionField()) },
      aufbauten: { additionalProperties: jsonSchemaOf(buildUpField()) },
      vorgaben: defaultsSchema(),
      positionen: entries,
    }),
    definitions: {
      eintrag: {
        anyOf: [
          { type: 'object', properties, anyOf, allOf: ofType },
          refined(groupSchema(groupingFields(z.unknown())), { positionen: entries }),
        ],
      },
      ...Object.fromEntries(typed),
    },
  };
}

export function editorSchemaText(): string {
  return `${JSON.stringify(editorSchema(), undefined, 1)}\n`;
}
