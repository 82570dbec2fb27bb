// What every contender shows: a square grid of small items, each an object with a place and a colour.
import { BufferGeometry, Color, MeshBasicMaterial, NoToneMapping, Vector3 } from 'three';
import type { PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { checkPixel, insist, placeOf } from '../page/checks';
import { COLORS, hit, tally } from '../page/scene';

export interface Item {
  readonly id: number;
  position: [number, number, number];
  readonly color: Color;
}

/** One triangle, since software rendering has to draw a million of them. */
export const GEOMETRY = new BufferGeometry().setFromPoints([
  new Vector3(-0.45, -0.3, 0),
  new Vector3(0.45, -0.3, 0),
  new Vector3(0, 0.45, 0),
]);
export const MATERIAL = new MeshBasicMaterial();
export { hit };

/** A contender that has started. Its canvas draws in every frame, and a move over an item calls `hit`. */
export interface Contender {
  readonly gl: WebGLRenderer;
  readonly scene: Scene;
  readonly camera: PerspectiveCamera;
  show(items: readonly Item[]): void;
  /** These items of the list have a new position. */
  move(indices: readonly number[]): void;
}

const [WINDOW, FOV] = [20, 10];
const PALETTE = COLORS.map((color) => new Color(color));

class Driver {
  private items: Item[] = [];
  private side = 0;
  /** The instances that the last frame asked the GPU for. */
  private drawn = 0;
  private moves = 0;
  private rasterizes = false;

  constructor(private readonly contender: Contender) {
    const { gl } = contender;
    gl.toneMapping = NoToneMapping;
    // Without a GPU a million instances take seconds, which no main thread is charged for but which hold up every
    // frame. So the call is counted and goes no further, except when the pixels are checked. Uploads are real.
    const context = gl.getContext() as WebGL2RenderingContext;
    const draw = context.drawArraysInstanced.bind(context);
    context.drawArraysInstanced = (mode, first, vertices, instances) => {
      this.drawn = instances;
      if (this.rasterizes) draw(mode, first, vertices, instances);
    };
  }

  /** The list is in no spatial order, as data seldom is. */
  layOut(count: number): void {
    const side = (this.side = Math.ceil(Math.sqrt(count)));
    this.items = Array.from({ length: count }, (_, index) => {
      const id = (index * 7919) % count;
      return { id, position: [id % side, Math.floor(id / side), 0], color: PALETTE[id % PALETTE.length] };
    });
    this.look(side + 2, side / 2);
  }

  async mount(): Promise<void> {
    this.drawn = 0;
    this.contender.show(this.items);
    while (this.drawn !== this.items.length) await this.frames(1);
  }

  async unmount(): Promise<void> {
    this.contender.show([]);
    await this.frames(5);
  }

  /** Gives the instances that the last frame drew. */
  async frames(count: number, before?: (frame: number) => void): Promise<number> {
    for (let frame = 0; frame < count; frame++) {
      before?.(frame);
      await new Promise(requestAnimationFrame);
    }
    return this.drawn;
  }

  /** In each frame, lifts a hundred other items a little. */
  moveSome(frames: number): Promise<number> {
    const { items } = this;
    return this.frames(frames, (frame) => {
      const indices = Array.from({ length: 100 }, (_, at) => ((frame * 100 + at) * 9973) % items.length);
      for (const index of indices)
        items[index].position = items[index].position.with(2, 0.01) as Item['position'];
      this.contender.move(indices);
    });
  }

  /** Flies over the grid with a tenth of its side in view, which it crosses in a hundred frames. */
  fly(frames: number): Promise<number> {
    return this.frames(frames, (frame) => this.look(this.side / 10, this.side * (0.3 + frame / 1000)));
  }

  /** Goes close, and gives places on the page with the item that is at each. */
  aims(count: number): { id: number; x: number; y: number }[] {
    const { gl, camera } = this.contender;
    const middle = this.side >> 1;
    this.look(WINDOW, middle);
    const box = gl.domElement.getBoundingClientRect();
    return Array.from({ length: count }, (_, index) => {
      const [x, y] = [middle - 8 + ((index * 5) % 17), middle - 8 + ((index * 3) % 16)];
      const [across, down] = placeOf([x, y, 0], camera);
      return { id: x + y * this.side, x: box.left + across * box.width, y: box.top + down * box.height };
    });
  }

  /** Sends moves through all the page's listeners, in one task. Each must reach its item. */
  pick(moves: number): void {
    const aims = this.aims(17);
    const canvas = this.contender.gl.domElement;
    for (let move = 0; move < moves; move++) {
      const { id, x, y } = aims[this.moves++ % aims.length];
      canvas.dispatchEvent(
        new PointerEvent('pointermove', { clientX: x, clientY: y, bubbles: true, pointerId: 1 }),
      );
      insist(tally.hit === id, `a move over item ${id} reached item ${tally.hit}`);
    }
  }

  /** Leaves time for work that is done in steps, counted in timers so that a busy machine makes no difference. */
  async rest(): Promise<void> {
    for (const milliseconds of [200, ...Array<number>(150).fill(0)])
      await new Promise((resolve) => setTimeout(resolve, milliseconds));
  }

  async checkPicture(): Promise<void> {
    const { gl, scene, camera } = this.contender;
    const aims = this.aims(8);
    await this.frames(2);
    this.rasterizes = true;
    gl.render(scene, camera);
    this.rasterizes = false;
    for (const { id } of aims) {
      const position: Item['position'] = [id % this.side, Math.floor(id / this.side), 0];
      checkPixel(gl, camera, { id, position, color: COLORS[id % COLORS.length] });
    }
  }

  private look(across: number, middle: number): void {
    const { camera } = this.contender;
    const distance = across / 2 / Math.tan((FOV / 2) * (Math.PI / 180));
    camera.position.set(middle, middle, distance);
    camera.rotation.set(0, 0, 0);
    Object.assign(camera, { fov: FOV, aspect: 1, near: distance / 2, far: distance * 2 });
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
  }
}

/** Hands a contender to the runner. */
export function enter(contender: Contender): void {
  Object.assign(window, { bench: new Driver(contender) });
}
