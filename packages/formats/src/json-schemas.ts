// JSON Schemas of the files that people write, for their editors. Rules that span several fields are not in them.
import * as z from 'zod';
import { arenaSchema } from './arena.ts';
import { sheetSchema } from './fll/sheet.ts';
import { lessonSchema } from './lesson/schema.ts';
import { robotSchema } from './robot.ts';

const FORMATS = { robot: robotSchema, arena: arenaSchema, sheet: sheetSchema, lesson: lessonSchema };
const SCALARS = ['string', 'number', 'boolean'];

export type SchemaName = keyof typeof FORMATS;
export const SCHEMA_NAMES: SchemaName[] = ['robot', 'arena', 'sheet', 'lesson'];

/** A lesson's own arena may leave out its format, version and name. */
const arenaInLesson = () => ({
  properties: Object.fromEntries(
    Object.keys(arenaSchema.shape).map((field) => [field, { $ref: `arena.json#/properties/${field}` }]),
  ),
  required: ['size'],
  additionalProperties: false,
});

export function jsonSchemaOf(name: SchemaName): object {
  const { $schema, properties, ...rest } = z.toJSONSchema(FORMATS[name], {
    io: 'input',
    // Editors know this one best.
    target: 'draft-7',
    reused: 'ref',
    // Of a field that is tidied before it is checked, the input side knows only the first step.
    override({ zodSchema, jsonSchema }) {
      // A lesson's `3` or `True` is read as it was typed, though an editor's YAML takes it for another type.
      if (name === 'lesson' && zodSchema instanceof z.ZodString) Object.assign(jsonSchema, { type: SCALARS });
      if (!(zodSchema instanceof z.ZodPipe)) return;
      if (zodSchema.out instanceof z.ZodEnum) jsonSchema.enum = zodSchema.out.options;
      if (zodSchema.out === arenaSchema) Object.assign(jsonSchema, arenaInLesson());
    },
  });
  return { $schema, title: `Inktrack ${name}`, properties: { $schema: { type: 'string' }, ...properties }, ...rest };
}
