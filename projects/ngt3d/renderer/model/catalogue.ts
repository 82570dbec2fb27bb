import type { Constructor, Fields } from './types';

const catalogue = /* @__PURE__ */ new Map<string, Constructor>();
/** The classes of the typed elements, which `extend` overrides. */
const provided = /* @__PURE__ */ new Map<string, unknown>();
const namesByTag = /* @__PURE__ */ new Map<string, string>();
let fallback: Fields = {};

/**
 * Makes classes available as elements: after `extend({ OrbitControls })`, `<ngt-orbit-controls>` constructs
 * one. Values that are no class are skipped, so `extend(THREE)` works. The result undoes the call.
 */
export function extend(classes: object): () => void {
  const added = Object.entries(classes).filter(([, value]) => typeof value === 'function');
  const earlier = added.map(([name]) => catalogue.get(name));
  for (const [name, type] of added) catalogue.set(name, type);
  return () => {
    added.forEach(([name, type], index) => {
      if (catalogue.get(name) !== type) return;
      const previous = earlier[index];
      if (previous) catalogue.set(name, previous);
      else catalogue.delete(name);
    });
  };
}

/** Takes classes out of the catalogue, by the names that `extend` gave them. */
export function remove(...names: string[]): void {
  for (const name of names) catalogue.delete(name);
}

/** `type` is undefined for a class that the installed three lacks. */
export function provideClass(tag: string, type: unknown): void {
  if (type) provided.set(classNameOf(tag), type);
}

/** Names a module to look in for what the catalogue lacks. */
export function fallBackOn(module: object): void {
  fallback = module as Fields;
}

export function classFor(tag: string): Constructor | undefined {
  return classNamed(classNameOf(tag));
}

export function classNamed(name: string): Constructor | undefined {
  const type = catalogue.get(name) ?? provided.get(name) ?? fallback[name];
  return typeof type === 'function' ? (type as Constructor) : undefined;
}

/** `ngt-fog-exp2` gives `FogExp2`. */
export function classNameOf(tag: string): string {
  let name = namesByTag.get(tag);
  if (name === undefined) {
    name = tag.slice('ngt'.length).replace(/-+(.?)/g, (_, initial: string) => initial.toUpperCase());
    namesByTag.set(tag, name);
  }
  return name;
}

export function knownClassNames(): string[] {
  return [
    ...catalogue.keys(),
    ...provided.keys(),
    ...Object.keys(fallback).filter((name) => typeof fallback[name] === 'function'),
  ];
}
