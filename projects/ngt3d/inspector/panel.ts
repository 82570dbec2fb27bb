import { ChangeDetectionStrategy, Component, DestroyRef, effect, inject, signal } from '@angular/core';
import { injectBeforeRender, injectStore } from 'ngt3d';
import type { NgtsTransformMode } from 'ngt3d/extras';
import { drawingOf, inputOf, isWithin } from 'ngt3d/kit';
import { poll } from './poll';
import { Properties } from './properties/properties';
import { injectGizmo } from './scene/gizmo';
import { Meter } from './scene/meter';
import { Outline } from './scene/outline';
import { Overlay } from './scene/overlay';
import { createPicker } from './scene/picker';
import { Session } from './session';
import { NgtSceneTree } from './tree/scene-tree';

const MODES = [
  { mode: 'translate', label: 'Move' },
  { mode: 'rotate', label: 'Rotate' },
  { mode: 'scale', label: 'Scale' },
] as const;
const PATHS = { translate: 'position', rotate: 'rotation', scale: 'scale' };

/** An open inspector. All that watches or draws on the scene lives and ends with it. */
@Component({
  selector: 'ngt-inspector-panel',
  imports: [NgtSceneTree, Properties],
  template: `
    <div class="bar">
      <strong>Inspector</strong>
      <div role="group" aria-label="Gizmo">
        @for (each of modes; track each.mode) {
          <button type="button" [attr.aria-pressed]="mode() === each.mode" (click)="mode.set(each.mode)">
            {{ each.label }}
          </button>
        }
      </div>
      @if (session.close; as close) {
        <button type="button" class="close" aria-label="Close the inspector" (click)="close()">×</button>
      }
    </div>
    <dl>
      @for (figure of figures(); track figure[0]) {
        <div>
          <dt>{{ figure[0] }}</dt>
          <dd>{{ figure[1] }}</dd>
        </div>
      }
    </dl>
    <div class="body">
      <ngt-scene-tree [root]="store.scene()" [(selected)]="session.selected" />
      @if (session.selected(); as object) {
        <ngt-inspector-properties [object]="object" />
      } @else {
        <p>Select an object in the tree, or click it in the picture.</p>
      }
    </div>
  `,
  styleUrls: ['./theme.css', './panel.css'],
  host: { role: 'region', 'aria-label': 'Inspector' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Panel {
  protected readonly session = inject(Session);
  protected readonly store = injectStore();
  protected readonly modes = MODES;
  protected readonly mode = signal<NgtsTransformMode>('translate');
  protected readonly figures = signal<string[][]>([], { equal: (a, b) => `${a}` === `${b}` });

  private readonly overlay = new Overlay();
  private readonly outline = new Outline();
  private readonly meter = new Meter();

  constructor() {
    const { selected, changes } = this.session;
    this.overlay.scene.add(this.outline.bars);
    injectGizmo(this.overlay.scene, {
      object: selected,
      mode: this.mode,
      started: ({ object, mode }) => changes.expect(object, [PATHS[mode]]),
      changed: ({ object }) => changes.apply(object),
    });
    inject(DestroyRef).onDestroy(
      inputOf(this.store).addTool(createPicker(this.store, (hit) => selected.set(hit))),
    );
    effect(() => {
      const object = selected();
      if (object) this.outline.measure(object);
      this.store.snapshot.invalidate();
    });
    this.followFrames();
    this.showFigures();
    poll(() => this.showFigures());
    poll(() => this.followSelected());
  }

  private followFrames(): void {
    injectBeforeRender(({ gl }) => this.meter.begin(gl), {
      phase: 'input',
      priority: Number.MIN_SAFE_INTEGER,
    });
    // While the context is lost, no picture is drawn.
    injectBeforeRender(({ gl }) => this.meter.end(gl), { phase: 'after' });
    const stopDrawing = drawingOf(this.store).around('picture', (draw) => {
      draw();
      this.meter.end(this.store.snapshot.gl);
      const [object, { camera, size }] = [this.session.selected(), this.store.snapshot];
      // The camera would see its own box and handles from within.
      if (!object || object === camera) return;
      this.outline.follow(object, camera, size.height);
      this.overlay.draw(this.store.snapshot);
    });
    inject(DestroyRef).onDestroy(() => {
      stopDrawing();
      this.meter.end(this.store.snapshot.gl);
      this.outline.dispose();
    });
  }

  private followSelected(): void {
    const { selected } = this.session;
    const object = selected();
    if (!object) return;
    if (!isWithin(object, this.store.snapshot.scene)) selected.set(null);
    else if (this.outline.measure(object)) this.store.snapshot.invalidate();
  }

  private showFigures(): void {
    const { milliseconds, calls, triangles } = this.meter.read();
    const { geometries, textures } = this.store.snapshot.gl.info.memory;
    const counts = {
      Calls: calls,
      Triangles: triangles,
      Geometries: Math.max(0, geometries - this.overlay.geometries),
      Textures: textures,
    };
    this.figures.set([
      ['Frame', `${milliseconds.toFixed(1)} ms`],
      ...Object.entries(counts).map(([name, count]) => [name, count.toLocaleString('en')]),
    ]);
  }
}
