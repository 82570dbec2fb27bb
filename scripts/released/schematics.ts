import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

interface Collection {
  schematics: Record<string, { schema?: string; aliases?: string[] }>;
}

interface Schema {
  properties?: Record<string, { alias?: string; aliases?: string[]; enum?: unknown[] }>;
}

/** Each name of each schematic in a collection, with its options and the values that they are limited to. */
export function schematicsOf(collection: string): [name: string, options: string[]][] {
  const { schematics } = JSON.parse(readFileSync(collection, 'utf8')) as Collection;
  return Object.entries(schematics).flatMap(([name, { schema, aliases = [] }]) => {
    const options = schema ? optionsOf(resolve(dirname(collection), schema)) : [];
    return [name, ...aliases].map((one): [string, string[]] => [one, options]);
  });
}

function optionsOf(schema: string): string[] {
  const { properties = {} } = JSON.parse(readFileSync(schema, 'utf8')) as Schema;
  return Object.entries(properties)
    .flatMap(([name, { alias = [], aliases = [], enum: values = [] }]) =>
      [name, alias, aliases, values.map((value) => `${name}=${value}`)].flat(),
    )
    .map((option) => `option ${option}`);
}
