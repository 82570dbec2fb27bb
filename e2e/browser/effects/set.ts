import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import type { Rgb } from '../../support/pixels';
import { Harness, test as base } from '../harness';

export type Renderer = 'WebGL' | 'WebGPU' | 'WebGPU on WebGL 2';

/** A unit is 20 pixels, so the picture is 8 by 6 units. */
export const FLAT = 'flat orthographic [camera]="{ zoom: 20, position: [0, 0, 10] }"';
/** Shows through a transparent canvas. */
export const PAGE: Rgb = [40, 80, 160];

/** One picture. Places are in the units of `FLAT`, from the middle. */
export class Shot {
  constructor(readonly png: PNG) {}

  at(x: number, y: number): Rgb {
    const { width, height } = this.png;
    return this.pixel(Math.floor((0.5 - y / 6) * height) * width + Math.floor((0.5 + x / 8) * width));
  }

  /** The greatest difference from another, in levels, among the places that pass `where`. */
  gap(other: Shot, where: (x: number, y: number) => boolean = () => true): number {
    let most = 0;
    this.each((color, index, x, y) => {
      if (where(x, y)) most = Math.max(most, gap(color, other.pixel(index)));
    });
    return most;
  }

  /** The mean difference from another, in levels. */
  meanGap(other: Shot): number {
    let sum = 0;
    this.each((color, index) => (sum += gap(color, other.pixel(index))));
    return sum / (this.png.width * this.png.height);
  }

  count(test: (color: Rgb, x: number, y: number) => boolean): number {
    let found = 0;
    this.each((color, _, x, y) => (found += +test(color, x, y)));
    return found;
  }

  private each(visit: (color: Rgb, index: number, x: number, y: number) => void) {
    const { width, height } = this.png;
    for (let index = 0; index < width * height; index++) {
      const [x, y] = [((index % width) + 0.5) / width, (Math.floor(index / width) + 0.5) / height];
      visit(this.pixel(index), index, (x - 0.5) * 8, (0.5 - y) * 6);
    }
  }

  private pixel(index: number): Rgb {
    const { data } = this.png;
    return [data[index * 4], data[index * 4 + 1], data[index * 4 + 2]];
  }
}

export function gap(a: Rgb, b: Rgb) {
  return Math.max(...a.map((channel, index) => Math.abs(channel - b[index])));
}

interface Options {
  canvas?: string;
  /** The first value of each signal in the template. */
  signals?: Record<string, unknown>;
  /** Runs in the page, and returns further members. */
  members?: () => object | Promise<object>;
  /** Options for the renderer's constructor. */
  gl?: object;
}

/** A small canvas on demand. A shot is the last picture that it drew of its own accord. */
export class FilmSet {
  constructor(
    readonly page: Page,
    readonly renderer: Renderer,
  ) {}

  async open(scene: string, { canvas = FLAT, signals = {}, members, gl = {} }: Options = {}) {
    const options = JSON.stringify({ ...gl, forceWebGL: this.renderer === 'WebGPU on WebGL 2' || undefined });
    const prepare = `(async () => share({
      ...Object.fromEntries(Object.entries(${JSON.stringify(signals)}).map(([name, value]) => [name, signal(value)])),
      ...(await (${members ?? '() => ({})'})()),
      gl: ${this.renderer === 'WebGL' ? options : `nodeRenderer(${options})`},
    }))()`;
    await new Harness(this.page, ['effects', 'batch', 'motion', 'parts'], true).open(
      `<div id="box" style="width: 160px; height: 120px">
        <ngt-canvas #canvas frameloop="demand" [gl]="gl" ${canvas} (created)="expose($event); log(canvas.store)">
          <ng-template canvasContent>${scene}</ng-template>
        </ngt-canvas>
      </div>`,
      prepare as never,
    );
    await this.page.waitForFunction('events.length > 0');
    await this.page.evaluate(
      `void (window.store = events.pop(), window.latest = film(store, 'rgb(${PAGE})'))`,
    );
    return this.shot();
  }

  /** Sets signals, and gives the picture once the canvas rests. */
  async set(values: Record<string, unknown>) {
    await this.page.evaluate(
      (all) => Object.entries(all).forEach(([name, value]) => state[name].set(value)),
      values,
    );
    return this.shot();
  }

  /** Changes something in the page by code, and asks for a frame. */
  async change(code: string) {
    await this.page.evaluate(`${code}; store.snapshot.invalidate()`);
    return this.shot();
  }

  async shot() {
    await this.page.evaluate(`(async () => {
      for (let left = 100, frames = -1; frames !== tally.frames; await nextFrames(3)) {
        if (left-- === 0) throw new Error('The canvas does not come to rest.');
        frames = tally.frames;
      }
    })()`);
    return this.latest();
  }

  /** The last picture, even while the canvas goes on drawing. */
  async latest() {
    const url = await this.page.evaluate<string>('latest()');
    return new Shot(PNG.sync.read(Buffer.from(url.split(',')[1], 'base64')));
  }

  tally() {
    return this.page.evaluate<{ frames: number; programs: number; renders: number }>('tally');
  }

  /** What the renderer holds. */
  holdings() {
    return this.page.evaluate(() => {
      const { memory, programs } = created.gl.info;
      return { textures: memory.textures, programs: programs?.length ?? memory.programs };
    });
  }
}

export const test = base.extend<{ set: FilmSet; renderer: Renderer }>({
  renderer: ['WebGL', { option: true }],
  set: ({ page, renderer }, use) => use(new FilmSet(page, renderer)),
});

/** A square of one unit, with these attributes on its mesh and on its material. */
export function tile(mesh: string, material = 'color="red"') {
  return `<ngt-mesh ${mesh}><ngt-plane-geometry /><ngt-mesh-basic-material ${material} /></ngt-mesh>`;
}

export function backdrop(color: string) {
  return `<ngt-color *args="['${color}']" attach="background" />`;
}

/** A `.cube` file that swaps red and blue. */
export const SWAP = `LUT_3D_SIZE 2\n${[0, 1, 2, 3, 4, 5, 6, 7].map((n) => `${n >> 2} ${(n >> 1) & 1} ${n & 1}`).join('\n')}`;
