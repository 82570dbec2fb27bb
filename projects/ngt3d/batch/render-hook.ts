import type { Object3D, WebGLRenderer } from 'three';

/** Told of the start and the end of each `render`. Those nest, as for a mirror. */
export interface RenderObserver {
  enterRender(scene: Object3D): void;
  leaveRender(): void;
}

const observersOf = /* @__PURE__ */ new WeakMap<WebGLRenderer, Set<RenderObserver>>();

/** Wraps the renderer's own method, so that portals, effects and cube cameras are covered too. */
export function observeRenders(gl: WebGLRenderer, observer: RenderObserver): () => void {
  const observers = observersOf.get(gl) ?? wrapRender(gl);
  observers.add(observer);
  return () => observers.delete(observer);
}

function wrapRender(gl: WebGLRenderer): Set<RenderObserver> {
  const observers = new Set<RenderObserver>();
  const { render } = gl;
  observersOf.set(gl, observers);
  gl.render = (scene, camera) => {
    const told = [...observers];
    for (const observer of told) observer.enterRender(scene);
    try {
      return render.call(gl, scene, camera);
    } finally {
      for (const observer of told) observer.leaveRender();
    }
  };
  return observers;
}
