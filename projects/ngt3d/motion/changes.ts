// Turns the writes of templates into glides.
import { afterTemplates, type NgtWrite, partOf, watchWrites } from 'ngt3d/kit';
import type { Object3D } from 'three';
import type { Glide, Pilot } from './glide';
import { AssignedColorGlide, NumberGlide, TurnGlide, VectorGlide } from './kinds';
import { commit, glides, lift } from './lifting';
import { componentsOf, type Fields, isPlainColor, parentOf, valueAt } from './values';

/** By the object, or by the host of the part, whose changes glide. */
export const pilots = /* @__PURE__ */ new WeakMap<object, Pilot>();

let users = 0;
let stopWatching: (() => void) | undefined;
let isCommitDue = false;
/** Set while the writes are those of an `enter` or a `leave`, and so belong to one pilot, or to none. */
let author: Pilot | null | undefined;

/** Has writes watched until the result is called. */
export function watchChanges(): () => void {
  if (users++ === 0) stopWatching = watchWrites(noteWrite);
  return () => void (--users === 0 && stopWatching?.());
}

/** Has what `write` changes glide for this pilot, or with null jump. */
export function changeAs(pilot: Pilot | null, write: () => void): void {
  commit();
  author = pilot;
  try {
    write();
  } finally {
    author = undefined;
    commit();
  }
}

function pilotOf({ object, isBound }: NgtWrite): Pilot | null {
  if (author !== undefined || !isBound) return author ?? null;
  return pilots.get(object) ?? pilots.get(partOf(object) ?? object) ?? null;
}

function noteWrite(write: NgtWrite): void {
  const pilot = pilotOf(write);
  if (!pilot && glides.size === 0) return;
  const path = componentsOf(write.holder) ? parentOf(write.path) : write.path;
  const glide = glideFor(write, path, !!pilot);
  if (!glide) return;
  lift(glide);
  if (glide instanceof TurnGlide && (write.holder === glide.anchor || valueOf(write) === glide.anchor))
    glide.isByQuaternion = true;
  if (pilot) {
    glide.askedBy(pilot);
    glide.write = write;
    glide.path = path;
  }
  if (isCommitDue) return;
  isCommitDue = true;
  afterTemplates(() => {
    isCommitDue = false;
    commit();
  });
}

function valueOf({ holder, key }: NgtWrite): unknown {
  return (holder as Fields)[key];
}

function glideFor(write: NgtWrite, path: string, mayBegin: boolean): Glide | null {
  const { holder, key } = write;
  const isComponent = !!componentsOf(holder);
  const value = (isComponent ? holder : valueOf(write)) as Fields;
  const known = isComponent ? null : find(holder, key);
  if (known) return known;
  if (!isComponent && (isPlainColor(key, value) || (write.isAssigned && value?.['isColor'])))
    return mayBegin ? enter(new AssignedColorGlide(holder, key, write, path, forget)) : null;
  if (typeof value === 'number')
    return mayBegin ? enter(new NumberGlide(holder, key, write, path, forget)) : null;
  if (!componentsOf(value)) return null;
  if (!value['isEuler'] && !value['isQuaternion'])
    return find(value, '') ?? (mayBegin ? enter(new VectorGlide(value, '', write, path, forget)) : null);
  const owner = (isComponent ? valueAt(write.object, parentOf(path)) : holder) as Object3D | undefined;
  const isOwn =
    !!owner?.isObject3D && ((value as object) === owner.rotation || (value as object) === owner.quaternion);
  const anchor = isOwn ? owner.quaternion : value;
  const turning = find(anchor, '');
  if (turning || !mayBegin) return turning;
  if (!isOwn && value['isEuler']) return enter(new VectorGlide(value, '', write, path, forget));
  const glide = new TurnGlide(anchor, '', write, path, forget);
  glide.euler = isOwn ? owner.rotation : null;
  return enter(glide);
}

function find(anchor: object, key: string): Glide | null {
  let glide = glides.get(anchor) ?? null;
  while (glide && glide.key !== key) glide = glide.next;
  return glide;
}

function enter(glide: Glide): Glide {
  glide.next = glides.get(glide.anchor) ?? null;
  glides.set(glide.anchor, glide);
  return glide;
}

function forget(glide: Glide): void {
  const { anchor, next } = glide;
  const first = glides.get(anchor);
  for (let other = first ?? null; other; other = other.next) if (other.next === glide) other.next = next;
  if (first !== glide) return;
  if (next) glides.set(anchor, next);
  else glides.delete(anchor);
}
