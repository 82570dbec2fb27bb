import type { DialGroup, DialSchema } from '../schema/schema';
import { captionOf, groupOf } from '../schema/settings';

/** A group with its controls, in the order that they are shown. The one for ungrouped controls has no name. */
export interface Section {
  group: DialGroup;
  caption: string;
  schemas: DialSchema[];
}

export function sectionsOf(schemas: readonly DialSchema[], groups: readonly DialGroup[]): Section[] {
  const sections = new Map<string, Section>();
  for (const schema of [...schemas].sort((first, second) => compare(first.order, second.order))) {
    const name = groupOf(schema);
    if (!sections.has(name)) {
      const group = groups.find((settings) => settings.name === name) ?? { name };
      sections.set(name, { group, caption: captionOf(group), schemas: [] });
    }
    sections.get(name)!.schemas.push(schema);
  }
  return [...sections.values()].sort(
    ({ group: first }, { group: second }) =>
      +!first.name - +!second.name ||
      compare(first.groupOrder, second.groupOrder) ||
      +(second.name === 'transform') - +(first.name === 'transform') ||
      first.name.localeCompare(second.name, 'en'),
  );
}

/** Whether the text, in lower case, is in the name, label or group of a control or of one nested in it. */
export function matches(schema: DialSchema, text: string): boolean {
  const words = [schema.name, schema.label ?? '', groupOf(schema)];
  return (
    words.some((word) => word.toLowerCase().includes(text)) ||
    !!schema.typeDefinition?.schemas.some((member) => matches(member, text))
  );
}

/** Equal tracks for a CSS grid. */
export function tracks(count: number | undefined, size = 'minmax(0, 1fr)'): string | undefined {
  return count ? `repeat(${count}, ${size})` : undefined;
}

/** Unset comes last. */
function compare(first: number | undefined, second: number | undefined): number {
  return (first ?? Infinity) - (second ?? Infinity) || 0;
}
