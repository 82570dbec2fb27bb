import { equal, isPlain, isRecord } from '../values/equal';
import type { DialCondition, DialOption, DialSchema, DialSettings, DialValues } from './schema';

export function defaultOf(settings: DialSettings | undefined): unknown {
  return settings?.value ?? settings?.default;
}

export function groupOf(schema: DialSchema): string {
  return schema.grouping ?? schema.tags?.grouping ?? '';
}

/** The label of a control or a group. */
export function captionOf({ label, name = '' }: { label?: string; name?: unknown }): string {
  return label ?? `${name}`.replace(/^./u, (first) => first.toUpperCase());
}

export function optionsOf({ options }: DialSettings): Required<DialOption>[] {
  return (options ?? []).map((option) => {
    const { label, value } = isPlain(option) && 'value' in option ? option : { value: option, label: null };
    return { label: `${label ?? (isRecord(value) ? JSON.stringify(value) : value)}`, value };
  });
}

/** Whether a condition holds. It depends on the values that it looks at, and on no others. */
export function holds(condition: DialCondition, get: (name: string) => unknown): boolean {
  if (typeof condition === 'function') {
    return !!condition(new Proxy<DialValues>({}, { get: (_, name) => get(String(name)) }));
  }
  if (!isRecord(condition)) return !!condition;
  return Object.entries(condition).every(([name, wanted]) => {
    const value = get(name);
    if (typeof wanted === 'boolean') return !!value === wanted;
    return [wanted, ...(Array.isArray(wanted) ? wanted : [])].some((allowed) => equal(allowed, value));
  });
}

/** The schemas by name. Of two with one name, the later one counts. */
export function byName(schemas: readonly DialSchema[]): Map<string, DialSchema> {
  return new Map(
    schemas.map((schema, index) => {
      if (typeof schema?.name !== 'string')
        throw new Error(`ngt3d: The dial schema at index ${index} has no name.`);
      return [schema.name, schema];
    }),
  );
}
