/** The candidate that `word` is most likely a slip for, if any is close. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = word.length < 4 ? 1 : word.length < 8 ? 2 : 3;
  for (const candidate of candidates) {
    const distance = editDistance(simplify(word), simplify(candidate));
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** The public properties of an object, with those of its classes. */
export function propertyNames(object: object): Set<string> {
  const names = new Set<string>();
  for (let level = object; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (!/^(_|is[A-Z])/.test(name) && typeof value !== 'function') names.add(name);
    }
  }
  return names;
}

/** `FogExp2` gives `ngt-fog-exp2`, `Object3D` gives `ngt-object3D` and `LOD` gives `ngt-lOD`. */
export function tagOf(className: string): string {
  const words = className.replace(/([a-z]|\d(?=[A-Z][a-z]))([A-Z])/g, (_, end, initial) => {
    return `${end}-${initial.toLowerCase()}`;
  });
  return `ngt-${words[0].toLowerCase()}${words.slice(1)}`;
}

function simplify(word: string): string {
  return word.toLowerCase().replaceAll('-', '');
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  if (Math.abs(a.length - b.length) > 2) return Infinity;
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
      );
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}
