import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectBeforeRender, NgtArgs } from 'ngt3d';
import { type NgtColorInput, type NgtNumberInput, NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtObjectPart } from 'ngt3d/kit';
import { BackSide, type BufferGeometry, Mesh, MeshBasicMaterial, PlaneGeometry } from 'three';
import { scenery } from '../base/extent';
import { numberOr, valueOr } from '../base/inputs';
import { FrameBudget } from '../base/offscreen';
import { OBJECT_TEMPLATE } from '../base/templates';
import { type GroundSize, sidesOf } from './ground';
import { ShadowPainter, type ShadowShape } from './shadow-painter';

/** Soft shadows on the ground below whatever is near it, with no light and no shadow map. */
@Component({
  selector: 'ngts-contact-shadows',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: OBJECT_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsContactShadows extends NgtObjectPart<Mesh<BufferGeometry, MeshBasicMaterial>> {
  private readonly painter = new ShadowPainter();
  readonly object = new Mesh<BufferGeometry, MeshBasicMaterial>(
    undefined,
    new MeshBasicMaterial({
      color: 0,
      alphaMap: this.painter.target.texture,
      transparent: true,
      depthWrite: false,
      side: BackSide,
      // It may lie exactly on a floor.
      polygonOffset: true,
      polygonOffsetFactor: -1,
      polygonOffsetUnits: -1,
    }),
  );

  /** The ground that it covers. */
  readonly size = input(10, { transform: valueOr<GroundSize>(10) });
  /** The height at which a shadow has faded away. */
  readonly far = input(2, { transform: numberOr(2) });
  /** How far a shadow spreads, in units. */
  readonly blur = input(0.3, { transform: numberOr(0.3) });
  readonly opacity = input<NgtNumberInput>(0.8);
  readonly color = input<NgtColorInput>();
  /** The pixels along each side of its texture. */
  readonly resolution = input(256, { transform: numberOr(256) });
  /** How many frames it is painted in, before it stays as it is. `refresh()` starts them again. */
  readonly frames = input(Infinity, { transform: numberOr(Infinity) });

  private readonly budget = new FrameBudget(this.frames, () => this.invalidate());
  private shape: ShadowShape | null = null;

  constructor() {
    super();
    const { object, painter, checks } = this;
    this.requireWebGL();
    scenery.add(object);
    object.raycast = () => undefined;
    this.own(painter, object.geometry, object.material);
    this.bind(
      () => object.material,
      () => ({ opacity: this.opacity(), color: this.color() }),
    );
    this.track((onCleanup) => {
      const [width, depth] = sidesOf(this.size(), checks);
      const [far, blur] = [checks.positive('far', this.far()), checks.notNegative('blur', this.blur())];
      checks.notNegative('frames', this.frames());
      painter.setResolution(Math.ceil(checks.positive('resolution', this.resolution())));
      // Turned face down, so that its texture is the way round that a camera below it sees.
      const geometry = (object.geometry = new PlaneGeometry(width, depth).rotateX(Math.PI / 2));
      onCleanup(() => geometry.dispose());
      this.shape = { width, depth, far, blur };
      if (!this.store.contextLost()) this.refresh();
    });
    this.paintWhenDrawn();
  }

  /** Paints the shadows again, if `frames` has let them stand. */
  refresh(): void {
    this.budget.restart();
  }

  /** As it is drawn, all that moves has moved; and while it is out of view, it costs nothing. */
  private paintWhenDrawn(): void {
    let due = false;
    injectBeforeRender(() => (due = true));
    this.object.onBeforeRender = (gl, scene, camera) => {
      if (!due || !this.shape) return;
      due = false;
      if (this.budget.spend()) this.painter.paint(gl, scene, camera, this.object, this.shape);
    };
  }
}
