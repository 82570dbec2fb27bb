/** Orders specs by how near each is to a changed file: itself, its namesake, its folder, and so on outwards. */
export function nearestFirst(specs: readonly string[], changed: readonly string[]): string[] {
  const distance = (spec: string): number => Math.min(...changed.map((file) => stepsBetween(spec, file)));
  return specs.toSorted((a, b) => distance(a) - distance(b) || a.localeCompare(b, 'en'));
}

function stepsBetween(spec: string, file: string): number {
  if (spec === file) return 0;
  const [from, to] = [file, spec].map((path) => path.replace(/(\.spec)?\.\w+$/, '').split('/'));
  const fork = from.findIndex((part, index) => part !== to[index]);
  // Leaving the file's folder counts for more than entering a folder below it.
  return fork < 0 ? 1 : 10 * (from.length - fork) + (to.length - fork);
}
