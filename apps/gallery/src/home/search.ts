import type { Section } from '../sections/example';

/** The sections, with only the examples that have every word of `query` somewhere. */
export function search(sections: readonly Section[], query: string): Section[] {
  const words = query.toLowerCase().split(/\s+/);
  return sections.flatMap(({ title, examples }) => {
    const found = examples.filter((example) => {
      const text = [title, example.title, example.summary, ...example.files].join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    });
    return found.length > 0 ? [{ title, examples: found }] : [];
  });
}
