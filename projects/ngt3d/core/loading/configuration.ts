const identities = /* @__PURE__ */ new WeakMap<object, number>();
/** For each `configure`, the first function with each text that it has put on a loader. */
const functionsOf = /* @__PURE__ */ new WeakMap<object, Map<string, object>>();
let nextIdentity = 0;

/**
 * Runs `configure` on a new loader and describes what it changed. Two components that configure a loader
 * alike, each with a function of its own, thus share its cache.
 */
export function describeConfiguration<Loader extends object>(
  loader: Loader,
  configure: (loader: Loader) => void,
): string {
  const functions = functionsOf.get(configure) ?? new Map<string, object>();
  functionsOf.set(configure, functions);
  // A loader makes functions for itself, which its text alone tells apart well enough.
  const own = new Set<object>();
  const before = new Set(describeFields(loader, [], (found) => (own.add(found), String(found))));
  configure(loader);
  // Nothing tells what a closure holds, but one `configure` makes the same closures each time.
  const describeFunction = (found: object): string => {
    const text = String(found);
    if (own.has(found)) return text;
    if (!functions.has(text)) functions.set(text, found);
    return identityOf(functions.get(text) as object);
  };
  return describeFields(loader, [], describeFunction)
    .filter((field) => !before.has(field))
    .join();
}

type Namer = (found: object) => string;

function describeFields(record: object, ancestors: readonly object[], name: Namer): string[] {
  const fields = Object.entries(record).map(
    ([key, value]) => `${key}:${describe(value, [...ancestors, record], name)}`,
  );
  return fields.sort();
}

/** Plain data counts by its contents, and any other object by its identity. */
function describe(value: unknown, ancestors: readonly object[], name: Namer): string {
  if (typeof value === 'function') return name(value);
  if (typeof value !== 'object' || value === null) return `${typeof value}${JSON.stringify(String(value))}`;
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  if (isPlain && !ancestors.includes(value)) return `{${describeFields(value, ancestors, name).join()}}`;
  return identityOf(value);
}

/** A text that only this object has. */
export function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, nextIdentity++);
  return `#${identities.get(value)}`;
}
