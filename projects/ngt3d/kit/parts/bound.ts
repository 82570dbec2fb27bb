// Which objects the inputs of a part end up on, for directives that share its host.
import { ɵfindInstance, ɵobjectsOfHost } from 'ngt3d/renderer';

const hosts = /* @__PURE__ */ new WeakMap<object, object>();
const bound = /* @__PURE__ */ new WeakMap<object, Set<object>>();

/** The result undoes it. */
export function noteBound(host: object, object: object | null): (() => void) | undefined {
  if (!object) return undefined;
  const objects = bound.get(host) ?? new Set();
  bound.set(host, objects.add(object));
  hosts.set(object, host);
  return () => {
    objects.delete(object);
    if (hosts.get(object) === host) hosts.delete(object);
  };
}

/** The host of the part that binds its inputs to this object, if there is one. */
export function partOf(object: object): object | undefined {
  return hosts.get(object);
}

/** An element's object. For the host of a component: those at the top of its template, and those that it binds. */
export function objectsOf(element: object): object[] {
  if (ɵfindInstance(element)) return [element];
  return [...new Set([...ɵobjectsOfHost(element as Node), ...(bound.get(element) ?? [])])];
}
