import { isPlain, isRecord } from '../values/equal';
import type { DialSettings } from './schema';

const DTYPES = {
  boolean: /^boolean$/,
  number: /^(int|number(-(slider|int|rad|deg))?)$/,
  string: /^(string|text)$/,
  color: /^color$/,
  select: /^select$/,
  vector: /^(vector-?\d*|number-group|euler(-(deg|rad|pi))?|quaternion)$/,
  array: /^array$/,
  interface: /^(interface|object|tuple)$/,
  button: /^button$/,
  custom: /^custom$/,
  monitor: /^monitor$/,
};

/** The built-in controls. Each serves several dtypes. */
export type Kind = keyof typeof DTYPES;

export function kindOf({ dtype = '', options }: DialSettings): Kind | undefined {
  const kind = (Object.keys(DTYPES) as Kind[]).find((name) => DTYPES[name].test(dtype));
  return kind === 'string' && options?.length ? 'select' : kind;
}

/** Whether a control has a value that can be set, reset and stored. */
export function isEditable(schema: DialSettings): boolean {
  return schema.dtype !== 'button' && schema.dtype !== 'monitor' && !schema.onClick && !schema.read;
}

export function isTuple({ dtype, typeDefinition }: DialSettings): boolean {
  return dtype === 'tuple' || typeDefinition?.kind === 'tuple';
}

/** The schema with a `dtype`, judged by its other fields and by the value if it had none. */
export function withDtype<S extends DialSettings>(schema: S, value: unknown): S {
  return schema.dtype ? schema : { ...schema, dtype: judge(schema, value) };
}

function judge(schema: DialSettings, value: unknown): string {
  if (schema.onClick) return 'button';
  if (schema.template) return 'custom';
  if (schema.read) return 'monitor';
  if (schema.typeDefinition) return schema.typeDefinition.kind ?? 'interface';
  if (typeof value === 'number') return 'number';
  if (schema.options && !Array.isArray(value)) return 'select';
  if (typeof value === 'boolean') return 'boolean';
  if (Array.isArray(value)) {
    const types = [...new Set(value.map((item) => typeof item))];
    if (types.length > 1) return types.includes('object') ? 'tuple' : 'vector';
    return types[0] === 'number' && value.length >= 2 && value.length <= 4 ? 'vector' : 'array';
  }
  if (isPlain(value)) return 'interface';
  // No control could make another instance of a class.
  if (isRecord(value) || typeof value === 'function') return 'monitor';
  if (typeof value === 'string') return /^#([\da-f]{3}){1,2}$/i.test(value) ? 'color' : 'string';
  return (schema.min ?? schema.max ?? schema.step) === undefined ? 'string' : 'number';
}
