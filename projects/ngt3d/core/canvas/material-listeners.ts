import type { Material, WebGLRenderer } from 'three';

type Listener = Parameters<Material['addEventListener']>[1];

const FIRST_PRUNE = 256;

/**
 * A `WebGLRenderer` listens for `dispose` on each material that it draws, and never stops. A material that
 * outlives the canvas, as a cached model's does, would so keep every renderer alive that ever drew it.
 * The result removes those listeners.
 */
export function trackMaterials(gl: WebGLRenderer): () => void {
  const draw = gl.renderBufferDirect;
  if (!draw) return () => undefined;
  const seen = new WeakSet<Material>();
  let drawn: WeakRef<Material>[] = [];
  let pruneAt = FIRST_PRUNE;
  let listener: Listener | undefined;

  gl.renderBufferDirect = (camera, scene, geometry, material, object, group) => {
    if (seen.has(material)) return draw.call(gl, camera, scene, geometry, material, object, group);
    seen.add(material);
    if (drawn.push(new WeakRef(material)) > pruneAt) {
      drawn = drawn.filter((reference) => reference.deref());
      pruneAt = FIRST_PRUNE + drawn.length * 2;
    }
    const drawFirst = (): void => draw.call(gl, camera, scene, geometry, material, object, group);
    // The renderer uses one function for all materials, so it needs to be overheard only once.
    if (listener) drawFirst();
    else listener = overhearListener(material, drawFirst);
  };

  return () => {
    for (const reference of drawn) if (listener) reference.deref()?.removeEventListener('dispose', listener);
    drawn = [];
  };
}

function overhearListener(material: Material, action: () => void): Listener | undefined {
  let heard: Listener | undefined;
  const { addEventListener } = material;
  material.addEventListener = (type, listener) => {
    heard ??= listener as Listener;
    addEventListener.call(material, type, listener as Listener);
  };
  try {
    action();
  } finally {
    delete (material as Partial<Material>).addEventListener;
  }
  return heard;
}
