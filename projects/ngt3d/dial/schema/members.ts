import { isPlain, isRecord, own } from '../values/equal';
import { constrain } from './numbers';
import { isTuple, kindOf, withDtype } from './dtypes';
import type { DialSchema, DialSettings } from './schema';
import { defaultOf, optionsOf } from './settings';

/** The controls within a vector, array, interface or tuple. Those that sit in an array have an `index`. */
export function membersOf(schema: DialSettings, value: unknown): readonly DialSchema[] {
  const kind = kindOf(schema);
  const items = Array.isArray(value) ? value : [];
  if (kind === 'vector') return elementsOf(schema, items);
  if (kind === 'array') return items.map((_, index) => itemOf(schema, index, items[0]));
  if (kind !== 'interface') return [];
  const found = isTuple(schema)
    ? items.map((_, index) => `[${index}]`)
    : Object.keys(isPlain(value) ? value : {});
  // An object may contain itself, so those that no definition names open on demand.
  const members =
    schema.typeDefinition?.schemas ??
    found.map((name): DialSchema => ({ name, collapsed: isPlain(own(value, name)) }));
  return isTuple(schema) ? members.map((member, index) => ({ index, ...member })) : members;
}

/** The schema of an array's item. `sample` tells its dtype if the array's schema does not. */
export function itemOf(schema: DialSettings, index: number, sample: unknown): DialSchema {
  const { arrayElementType: dtype, min, max, step, format, options, placeholder, typeDefinition } = schema;
  const item = {
    name: `${index + 1}`,
    index,
    dtype,
    min,
    max,
    step,
    format,
    options,
    placeholder,
    typeDefinition,
  };
  return withDtype(item, sample);
}

function elementsOf(schema: DialSettings, items: readonly unknown[]): DialSchema[] {
  const { dtype = '', dtypes, mins, maxs, steps, placeholders, tooltips } = schema;
  const angle = dtype.startsWith('euler')
    ? /-(rad|pi)$/.test(dtype)
      ? 'number-rad'
      : 'number-deg'
    : undefined;
  const fixed = angle || dtype === 'vector3' ? 3 : dtype === 'quaternion' ? 4 : undefined;
  const listed = Math.max(
    items.length,
    ...[dtypes, mins, maxs, placeholders].map((list) => list?.length ?? 0),
  );
  const length = fixed ?? schema.dimensions ?? (listed || Number(/\d+/.exec(dtype)?.[0] ?? 3));
  return Array.from({ length }, (_, index) => ({
    name: `${index}`,
    index,
    dtype: angle ?? dtypes?.[index] ?? withDtype<DialSettings>({}, items[index] ?? 0).dtype,
    label: placeholders?.[index] ?? (length <= 4 ? 'xyzw'[index] : `${index + 1}`),
    value: own(defaultOf(schema), index) ?? (dtype === 'quaternion' && index === 3 ? 1 : undefined),
    placeholder: '–',
    min: mins?.[index] ?? schema.min,
    max: maxs?.[index] ?? schema.max,
    step: steps?.[index] ?? schema.step,
    tooltip: tooltips?.[index] ?? undefined,
    format: schema.format ?? (dtype === 'euler-pi' ? 'pi' : undefined),
  }));
}

export function keyOf(member: DialSchema): string | number {
  return member.index ?? member.name;
}

/**
 * A new whole value: `value`, with what `pick` gives for each member. Absent members get their defaults, and
 * an array is left with no holes.
 */
export function assemble(
  schema: DialSettings,
  members: readonly DialSchema[],
  value: unknown,
  pick: (member: DialSchema, held: unknown) => unknown,
): unknown {
  const isList = kindOf(schema) !== 'interface' || isTuple(schema);
  const entries = members.flatMap((member) => {
    const held = own(value, keyOf(member));
    const picked = pick(member, held);
    if (picked !== undefined && (picked !== null || !isList)) return [[keyOf(member), picked]];
    const filler = isList ? blankOf(member) : defaultOf(member);
    return filler === undefined ? [] : [[keyOf(member), filler]];
  });
  const parts = Object.fromEntries(entries);
  if (isList) return Object.assign(Array.isArray(value) ? [...value] : [], parts);
  return { ...(isRecord(value) && value), ...parts };
}

/** A value for a control that has none yet. */
export function blankOf(schema: DialSettings): unknown {
  const given = defaultOf(schema);
  const known = withDtype(schema, given);
  const kind = kindOf(known);
  if (given !== undefined || !kind) return given;
  if (kind === 'vector' || kind === 'interface')
    return assemble(known, membersOf(known, given), given, blankOf);
  const blanks: Record<string, unknown> = {
    boolean: false,
    number: constrain(0, known),
    string: '',
    color: '#000000',
    select: optionsOf(known)[0]?.value,
    array: [],
  };
  return blanks[kind];
}
