const identities = /* @__PURE__ */ new WeakMap<object, number>();
let nextIdentity = 0;

/**
 * Runs `configure` on a new loader and describes what it changed. Two components that configure a loader
 * alike, each with a function of its own, thus share its cache.
 */
export function describeConfiguration<Loader extends object>(
  loader: Loader,
  configure: (loader: Loader) => void,
): string {
  const before = new Set(describeFields(loader, []));
  configure(loader);
  return describeFields(loader, [])
    .filter((field) => !before.has(field))
    .join();
}

function describeFields(record: object, ancestors: readonly object[]): string[] {
  const fields = Object.entries(record).map(
    ([key, value]) => `${key}:${describe(value, [...ancestors, record])}`,
  );
  return fields.sort();
}

/** Plain data counts by its contents, a function by its source, and anything else by its identity. */
function describe(value: unknown, ancestors: readonly object[]): string {
  if (typeof value !== 'object' || value === null) return `${typeof value}${JSON.stringify(String(value))}`;
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  if (isPlain && !ancestors.includes(value)) return `{${describeFields(value, ancestors).join()}}`;
  return identityOf(value);
}

/** A text that only this object has. */
export function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, nextIdentity++);
  return `#${identities.get(value)}`;
}
