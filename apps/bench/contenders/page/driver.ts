import { AmbientLight, NoToneMapping } from 'three';
import type { Mesh, Object3D, PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { checkPixel, checkRows, insist, meshesById, placeOf } from './checks';
import { type Change, COLORS, DENSE, DRAWS, type Row, tally } from './scene';
import type { Steps, StepName } from './steps';

/** A contender that has started. It shows its rows in an object named `rows`. */
export interface Contender {
  readonly gl: WebGLRenderer;
  readonly scene: Scene;
  readonly camera: PerspectiveCamera;
  show(rows: readonly Row[], change: Change): void;
  /** Its rows are no meshes, so only its pixels can be checked. */
  readonly instanced?: boolean;
}

/** How many rows fit across the close view, in which each is ten pixels wide. */
const WINDOW = 20;
const FOV = 10;

/** Hands a contender to the runner. */
export function enter(contender: Contender): void {
  Object.assign(window, { bench: new Driver(contender) });
}

class Driver implements Steps {
  private side = 0;
  /** The first list stays alive throughout, so that it counts in every reading of the heap or in none. */
  private first: readonly Row[] = [];
  private rows: readonly Row[] = [];
  private meshes = new Map<number, Mesh>();
  private pending: { change: Change | null; shown: () => boolean } | null = null;

  constructor(private readonly contender: Contender) {
    if (!DRAWS) contender.gl.render = () => undefined;
    contender.scene.add(new AmbientLight('white', Math.PI));
  }

  layOut(count: number): void {
    const side = (this.side = Math.ceil(Math.sqrt(count)));
    this.first = Array.from({ length: count }, (_, id) => {
      return { id, position: [id % side, Math.floor(id / side), 0], color: COLORS[id % COLORS.length] };
    });
    this.contender.gl.toneMapping = NoToneMapping;
    this.look(DRAWS ? side : WINDOW);
  }

  prepare(step: StepName): void {
    const holder = this.holder();
    const raise = (row: Row): Row => ({
      ...row,
      position: [row.position[0], row.position[1], row.position[2] + 1],
    });
    const isShown = (row: Row): boolean => this.meshes.get(row.id)?.position.z === row.position[2];
    const middle = this.rows.length >> 1;
    const count = this.contender.instanced ? 1 : this.first.length;
    const plan = (rows: readonly Row[], change: Change, shown: () => boolean): void => {
      this.rows = rows;
      this.pending = { change, shown };
    };
    if (step === 'nothing') this.pending = { change: null, shown: () => true };
    if (step === 'mount') plan(this.first, 'list', () => holder.children.length >= count);
    if (step === 'update') plan(this.rows.map(raise), 'positions', () => isShown(this.rows[count - 1]));
    if (step === 'one')
      plan(this.rows.with(middle, raise(this.rows[middle])), middle, () => isShown(this.rows[middle]));
    if (step === 'reverse') plan(this.rows.toReversed(), 'order', () => true);
    if (step === 'unmount') plan([], 'list', () => !holder.children.some((child) => 'isMesh' in child));
  }

  async perform(): Promise<void> {
    const { change, shown } = this.pending as NonNullable<Driver['pending']>;
    this.pending = null;
    if (change !== null) this.contender.show(this.rows, change);
    do await this.frames(1);
    while (!shown());
    await this.frames(3);
  }

  check(): boolean {
    if (this.contender.instanced) return true;
    const before = this.meshes;
    this.meshes = meshesById(this.holder(), this.side);
    checkRows(this.meshes, this.rows);
    for (const [id, mesh] of this.meshes)
      insist((before.get(id) ?? mesh) === mesh, `row ${id} is a new mesh`);
    this.contender.scene.updateMatrixWorld();
    return [...this.meshes.keys()].every((id, index) => this.rows[index].id === id);
  }

  forget(): void {
    this.meshes = new Map();
  }

  async frames(count: number): Promise<number> {
    const before = tally.ticks;
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
    return tally.ticks - before;
  }

  aims(count: number, between: boolean): { id: number; x: number; y: number }[] {
    const { gl, camera } = this.contender;
    const box = gl.domElement.getBoundingClientRect();
    const reach = DENSE ? 7 : Math.min(WINDOW, this.side) - 2;
    return Array.from({ length: count }, (_, index) => {
      const [x, y] = [1 + ((index * 5) % reach), 1 + ((index * 3) % (reach - 1))];
      const shift = between ? 0.5 : 0;
      const [across, down] = placeOf([x + shift, y + shift, 0], camera);
      const id = between ? -1 : DENSE ? 0 : x + y * this.side;
      return { id, x: box.left + across * box.width, y: box.top + down * box.height };
    });
  }

  takeHit(): number {
    const { hit } = tally;
    tally.hit = -1;
    return hit;
  }

  checkPicture(): number {
    const { gl, scene, camera } = this.contender;
    gl.render(scene, camera);
    const { calls } = gl.info.render;
    this.look(WINDOW);
    gl.render(scene, camera);
    for (let index = 1; index <= COLORS.length; index++)
      checkPixel(gl, camera, this.first[this.side + index]);
    return calls;
  }

  private holder(): Object3D {
    return this.contender.scene.getObjectByName('rows') as Object3D;
  }

  /** Shows a square of the grid, from its first row. */
  private look(across: number): void {
    const { camera } = this.contender;
    const distance = across / 2 / Math.tan((FOV / 2) * (Math.PI / 180));
    camera.position.set(across / 2 - 0.5, across / 2 - 0.5, distance);
    camera.rotation.set(0, 0, 0);
    Object.assign(camera, { fov: FOV, aspect: 1, near: distance / 2, far: distance * 2 });
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
  }
}
