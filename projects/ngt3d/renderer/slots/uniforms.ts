// A shader's program keeps the record of uniforms that it was compiled with. So once a binding replaces that
// record, the material gets one of the renderer's own, whose entries can change without a new program.
import { isClaimed } from '../model/claims';
import { findInstance } from '../model/records';
import { oncePerPass } from '../model/settle';
import { type Fields, isObject } from '../model/types';
import { noteUser, Relay } from './relay';
import { renew } from './renewal';

interface Shown {
  readonly record: Fields;
  readonly isBound: boolean;
  readonly isOwn: boolean;
  readonly entries: Fields;
}

/** three puts this in the record by itself. */
const CLIPPING = 'clippingPlanes';
/** What three fills for a material with `lights`, once for each program. */
const OF_LIGHTS =
  /^(ambientLightColor|lightProbe|ltc_\d|(sun|directional|spot|point|rectArea|hemisphere)(Lights|LightShadows|(Light|Shadow)(Map|Matrix|Cascade)))$/;

const shown = /* @__PURE__ */ new WeakMap<Fields, Shown>();

const showLater = /* @__PURE__ */ oncePerPass<Fields>('structure', (materials) => {
  for (const material of new Set(materials)) if (isObject(material['uniforms'])) showUniforms(material);
});

/** At the end of the pass, brings a material's program up to date with its `uniforms`. */
export function followUniforms(material: Fields): void {
  noteUser(material);
  showLater(material);
}

/** Notes the uniforms that a material comes with. One that is new has no program yet. */
export function adoptUniforms(material: Fields, isNew: boolean): void {
  const record = material['uniforms'] as Fields;
  if (isNew) return followUniforms(material);
  noteUser(material);
  if (!shown.has(material))
    shown.set(material, { record, isBound: false, isOwn: false, entries: { ...record } });
}

/** Whether the program has the uniform that a material now has under this name. */
export function isShown(material: Fields, name: string): boolean {
  return shown.get(material)?.entries[name] === (material['uniforms'] as Fields)[name];
}

function showUniforms(material: Fields): void {
  const given = material['uniforms'] as Fields;
  const before = shown.get(material);
  const isBound = isClaimed(findInstance(material), 'uniforms');
  const isOwn = isBound && !!before?.isBound && (before.isOwn || before.record !== given);
  const record = isOwn ? (before.isOwn ? before.record : {}) : given;
  const isOfLights = (name: string): boolean => !!material['lights'] && OF_LIGHTS.test(name);
  if (isOwn) {
    for (const name of namesOf(record)) if (!(name in given)) delete record[name];
    for (const name of namesOf(given)) {
      if (isOfLights(name)) record[name] ??= { ...(given[name] as Fields) };
      else record[name] = Relay.between(before.entries[name], given[name]);
    }
    material['uniforms'] = record;
  }
  shown.set(material, { record, isBound, isOwn, entries: { ...record } });
  if (!before && findInstance(material)?.owner) return;
  // three lists the names once.
  const names = namesOf(record);
  const isSameProgram = before?.record === record && `${namesOf(before.entries)}` === `${names}`;
  if (!isSameProgram || names.some((name) => isOfLights(name) && before.entries[name] !== record[name]))
    renew(material);
}

function namesOf(record: Fields): string[] {
  return Object.keys(record)
    .filter((name) => name !== CLIPPING)
    .sort();
}
