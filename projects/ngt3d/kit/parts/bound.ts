// Which objects the inputs of a part end up on, for directives that share its host.
import { ɵfindInstance, ɵobjectsOfHost } from 'ngt3d/renderer';

const hosts = /* @__PURE__ */ new WeakMap<object, object>();
/** For each host, an entry for each of its bindings and claims. */
const bound = /* @__PURE__ */ new WeakMap<object, Set<{ object: object }>>();
/** The host of the part that is claiming a property, or giving it back, at this moment. */
let claimant: object | undefined;

function note(host: object, object: object): () => void {
  const [entries, entry] = [bound.get(host) ?? new Set<{ object: object }>(), { object }];
  bound.set(host, entries.add(entry));
  return () => void entries.delete(entry);
}

/** For an object that is the part's own. The result undoes it. */
export function noteBound(host: object, object: object | null): (() => void) | undefined {
  if (!object) return undefined;
  const forget = note(host, object);
  hosts.set(object, host);
  return () => {
    forget();
    if (hosts.get(object) === host) hosts.delete(object);
  };
}

/** For an object that others write to as well: makes a claim, and later ends it, in the name of a part. */
export function claimAs(host: object, object: object, claim: () => () => void): () => void {
  const act = <T>(action: () => T): T => {
    claimant = host;
    try {
      return action();
    } finally {
      claimant = undefined;
    }
  };
  const [release, forget] = [act(claim), note(host, object)];
  return () => {
    forget();
    act(release);
  };
}

/** The host of the part that binds its inputs to this object, or that is claiming a property of it just now. */
export function partOf(object: object): object | undefined {
  return claimant ?? hosts.get(object);
}

/** An element's object. For the host of a component: those at the top of its template, and those that it writes to. */
export function objectsOf(element: object): object[] {
  if (ɵfindInstance(element)) return [element];
  const written = [...(bound.get(element) ?? [])].map(({ object }) => object);
  return [...new Set([...ɵobjectsOfHost(element as Node), ...written])];
}
