import type { NgtConstructorRepresentation } from 'ngt3d';
import { register } from 'ngt3d/elements';
import { hasElement } from 'ngt3d/kit';
import { builtInKinds, type Check, type Checks, type Kind, objectChecks } from './allowed';

/**
 * More tags and properties for `<ngt-graph>`. Each tag has a list of paths that may have any value, or a
 * check for each path. `null` forbids a tag.
 */
export type NgtGraphAllow = Readonly<
  Record<string, readonly string[] | Readonly<Record<string, (value: unknown) => boolean>> | null>
>;

/** `Mesh`, `mesh` and `ngt-mesh` are one tag. */
export function classNameOf(tag: string): string {
  return tag.replace(/^ngt-/, '').replace(/(?:^|-)([a-z])/g, (_, initial: string) => initial.toUpperCase());
}

function elementOf(name: string): string {
  return `ngt-${name[0].toLowerCase()}${name.slice(1)}`;
}

const anything: Check = () => true;

/** The tags that may be drawn, by the name of their class. */
export function kindsFor(allow: NgtGraphAllow, templateTags: readonly string[]): Map<string, Kind> {
  const kinds = new Map<string, Kind>();
  for (const [name, type, checks] of builtInKinds()) {
    register(elementOf(name), type as NgtConstructorRepresentation);
    kinds.set(name, { element: elementOf(name), checks });
  }
  for (const tag of templateTags)
    kinds.set(classNameOf(tag), { element: 'ngt-group', checks: objectChecks() });
  for (const [tag, paths] of Object.entries(allow)) {
    const name = classNameOf(tag);
    const known = kinds.get(name);
    if (!paths) {
      kinds.delete(name);
      continue;
    }
    if (!known && !hasElement(elementOf(name))) {
      throw new Error(
        `ngt3d: <ngt-graph> allows "${tag}", which is not in the catalogue. Call extend({ ${name} }).`,
      );
    }
    const added = Array.isArray(paths)
      ? Object.fromEntries(paths.map((path) => [path, anything]))
      : (paths as Checks);
    kinds.set(name, { element: known?.element ?? elementOf(name), checks: { ...known?.checks, ...added } });
  }
  return kinds;
}
