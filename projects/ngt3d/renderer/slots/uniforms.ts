// A shader's program keeps the record of uniforms that it was compiled with. So once a binding replaces that
// record, the material gets one of the renderer's own, whose entries can change without a new program.
import { findSlot } from '../model/claims';
import { findInstance } from '../model/records';
import { oncePerPass } from '../model/settle';
import { type Fields, isObject } from '../model/types';
import { renew } from './renewal';

interface Shown {
  readonly record: Fields;
  readonly isBound: boolean;
  readonly isOwn: boolean;
  readonly entries: Fields;
}

const SEVERAL = -1;
const shown = /* @__PURE__ */ new WeakMap<Fields, Shown>();
/** The id of the one material that has had a uniform. */
const users = /* @__PURE__ */ new WeakMap<object, unknown>();
/** For each uniform that stands for its successor, what makes it itself again. */
const retired = /* @__PURE__ */ new WeakMap<object, () => void>();

const showLater = /* @__PURE__ */ oncePerPass<Fields>('structure', (materials) => {
  for (const material of new Set(materials)) if (isObject(material['uniforms'])) showUniforms(material);
});

/** At the end of the pass, brings a material's program up to date with its `uniforms`. */
export function followUniforms(material: Fields): void {
  noteUniforms(material);
  showLater(material);
}

/** Notes the uniforms that a material comes with. One that is new has no program yet. */
export function adoptUniforms(material: Fields, isNew: boolean): void {
  const record = material['uniforms'] as Fields;
  if (isNew) return followUniforms(material);
  noteUniforms(material);
  if (!shown.has(material))
    shown.set(material, { record, isBound: false, isOwn: false, entries: { ...record } });
}

/** Counts a material as a user of the uniforms that it has, and makes each of those itself again. */
function noteUniforms(material: Fields): void {
  for (const uniform of Object.values(material['uniforms'] ?? {}).filter(isObject)) {
    retired.get(uniform)?.();
    retired.delete(uniform);
    users.set(uniform, (users.get(uniform) ?? material['id']) === material['id'] ? material['id'] : SEVERAL);
  }
}

function showUniforms(material: Fields): void {
  const given = material['uniforms'] as Fields;
  const before = shown.get(material);
  const entries = { ...given };
  const isBound = !!findSlot(findInstance(material)?.slots ?? null, 'uniforms')?.winner();
  const isOwn = isBound && !!before?.isBound && (before.isOwn || before.record !== given);
  const record = isOwn ? (before.isOwn ? before.record : {}) : given;
  shown.set(material, { record, isBound, isOwn, entries });
  if (isOwn) {
    for (const name of Object.keys(record)) if (!(name in entries)) delete record[name];
    material['uniforms'] = Object.assign(record, entries);
    const kept = Object.values(entries);
    for (const [name, uniform] of Object.entries(before.entries)) {
      if (isObject(uniform) && name in entries && !kept.includes(uniform)) retire(uniform, material, name);
    }
  }
  // three lists the names once, and fills the uniforms of lights and of clipping once.
  const namesOf = (one: Fields): string => Object.keys(one).sort().join();
  if (!before && findInstance(material)?.owner) return;
  const isSameProgram = before?.record === record && namesOf(before.entries) === namesOf(entries);
  if (!isSameProgram || material['lights'] || material['clipping']) renew(material);
}

/** Code may hold a uniform, to write to it in each frame. It then reaches the one that has taken its place. */
function retire(uniform: Fields, material: Fields, name: string): void {
  const own = Object.getOwnPropertyDescriptor(uniform, 'value');
  if (users.get(uniform) !== material['id'] || !own?.configurable || !own.writable) return;
  const { record } = shown.get(material) as Shown;
  const successor = (): Fields => {
    const current = record[name];
    return isObject(current) && current !== uniform ? current : (own as Fields);
  };
  Object.defineProperty(uniform, 'value', {
    get: () => successor()['value'],
    set: (value) => (successor()['value'] = value),
  });
  retired.set(uniform, () => Object.defineProperty(uniform, 'value', own));
}

/** Whether the program has the uniform that a material now has under this name. */
export function isShown(material: Fields, name: string): boolean {
  return shown.get(material)?.entries[name] === (material['uniforms'] as Fields)[name];
}
