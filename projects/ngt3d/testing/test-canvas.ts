import {
  ChangeDetectionStrategy,
  Component,
  type ComponentRef,
  Directive,
  effect,
  inject,
  input,
  type Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { type NgtAnyRecord, NgtCanvas, type NgtCanvasOptions } from 'ngt3d';

/** The options of the canvas that a test may set. */
export type NgtTestCanvasOptions = Omit<
  NgtCanvasOptions,
  'events' | 'eventSource' | 'fps' | 'frameloop' | 'size'
>;

/** Creates the component under test where it stands, and keeps its ref. */
@Directive({ selector: '[ngtSceneUnderTest]' })
export class SceneUnderTest {
  constructor() {
    const [canvas, container] = [inject(NgtTestCanvas), inject(ViewContainerRef)];
    const scene = (canvas.sceneRef = container.createComponent(canvas.sceneGraph()));
    effect(() => {
      const inputs = Object.entries(canvas.sceneGraphInputs());
      untracked(() => inputs.forEach(([name, value]) => scene.setInput(name, value)));
    });
  }
}

/** The component of `NgtTestBed`'s fixture: a real canvas, with no frame loop, around the scene under test. */
@Component({
  selector: 'ngt-test-canvas',
  imports: [NgtCanvas, SceneUnderTest],
  template: `
    @let given = configuration();
    <ngt-canvas
      frameloop="never"
      [gl]="given.gl"
      [camera]="given.camera"
      [orthographic]="given.orthographic"
      [lookAt]="given.lookAt"
      [shadows]="given.shadows"
      [flat]="given.flat"
      [linear]="given.linear"
      [legacy]="given.legacy"
      [dpr]="given.dpr ?? 1"
      [performance]="given.performance"
      [scene]="given.scene"
      [raycaster]="given.raycaster"
      [eventPrefix]="given.eventPrefix"
      [hits]="given.hits"
      [liveHover]="given.liveHover"
    >
      <ng-container *canvasContent ngtSceneUnderTest />
    </ngt-canvas>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtTestCanvas {
  readonly sceneGraph = input.required<Type<unknown>>();
  readonly sceneGraphInputs = input<NgtAnyRecord>({});
  readonly configuration = input<NgtTestCanvasOptions>({});
  /** The component under test, once the canvas has started. */
  sceneRef?: ComponentRef<unknown>;
}
