import { ChangeDetectionStrategy, Component, computed, inject, input, isDevMode } from '@angular/core';
import { NgtArgs, type NgtColor, type NgtNullish, type NgtRef, NgtSelectionApi, resolveRef } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { isShown } from 'ngt3d/kit';
import { Color, type Object3D, type Scene, SRGBColorSpace, type Texture, Vector2, Vector3 } from 'three';
import { createDistanceShader, describeDepth } from '../passes/distance';
import type { DialInputs } from '../stack/dials';
import { NgtpEffectBase } from '../stack/effect';
import type { Frame, Step } from '../stack/frame';
import { numberOr } from '../stack/inputs';
import { NEAREST_IN_ROW, SEEDS, STROKE } from './outline-shaders';
import { Silhouettes, type Subject } from './silhouettes';

/**
 * What can be outlined: an object or a reference to one, a part such as `<ngts-gltf>`, or one instance of many.
 * A pointer event has the shape of the last.
 */
export type NgtpOutlined =
  | NgtRef<Object3D>
  | {
      readonly object: NgtRef<Object3D>;
      readonly instanceId?: number | null;
      readonly batchId?: number | null;
    };

interface Settings {
  subjects: Subject[];
  color: Color;
  width: number;
  opacity: number;
  hiddenOpacity: number;
}

/** In pixels of the picture. Each costs four reads for every pixel. */
const WIDEST = 64;

/** Draws a line around objects. */
@Component({
  selector: 'ngtp-outline',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[seat]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpOutline extends NgtpEffectBase<Settings> {
  /** One or several. Left unbound, it takes those of the `selection` around it. */
  readonly objects = input<
    NgtNullish<NgtpOutlined> | readonly NgtNullish<NgtpOutlined>[],
    NgtNullish<NgtpOutlined> | readonly NgtNullish<NgtpOutlined>[]
  >(undefined, { transform: (given) => given ?? null });
  /** It is shown just as given, with no tone mapping. */
  readonly color = input<NgtNullish<NgtColor>>();
  /** In CSS pixels. */
  readonly width = input(3, { transform: numberOr(3) });
  /** From 0 to 1. */
  readonly opacity = input(1, { transform: numberOr(1) });
  /** How much of the line shows where the object is behind another, from 0 to 1. */
  readonly hiddenOpacity = input(0.35, { transform: numberOr(0.35) });

  private readonly ink = computed(() => colorOf(this.color() ?? '#ff9f1c'));
  protected readonly gliding: DialInputs = {
    color: this.ink,
    width: this.width,
    opacity: this.opacity,
    hiddenOpacity: this.hiddenOpacity,
  };
  protected readonly step: Step = { shader: this.shader(STROKE), needsDepth: true, light: 'keeps' };
  private readonly selection = inject(NgtSelectionApi, { optional: true });
  private readonly silhouettes = new Silhouettes();
  private readonly distance = this.shader(createDistanceShader());
  private readonly seeds = this.shader(SEEDS);
  private readonly rows = this.shader(NEAREST_IN_ROW);

  constructor() {
    super();
    this.own(this.silhouettes);
    this.track(() => this.store.contextLost() && this.silhouettes.dispose());
  }

  protected read(): Settings {
    const objects = this.objects();
    if (objects === undefined && !this.selection && isDevMode())
      console.warn(
        'ngt3d: <ngtp-outline> has nothing to outline. Bind [objects], or put it inside a selection.',
      );
    const given = objects === undefined ? (this.selection?.selected() ?? []) : [objects].flat();
    return {
      subjects: given.flatMap((one) => this.subjectOf(one) ?? []),
      color: this.ink(),
      width: this.within('width', this.width(), 0),
      opacity: this.within('opacity', this.opacity(), 0),
      hiddenOpacity: this.within('hiddenOpacity', this.hiddenOpacity(), 0),
    };
  }

  protected shows({ subjects, width, opacity }: Settings, scene: Scene): boolean {
    return width * opacity > 0 && subjects.some(({ object }) => isShown(object, scene));
  }

  protected prepare({ subjects, ...style }: Settings, frame: Frame): void {
    const { gl, painter, camera } = frame;
    const size = { width: frame.width, height: frame.height };
    const mask = this.targets.get('mask', { ...size, samples: 4, depth: 'texture' });
    const [seeds, spare] = [0, 1].map((name) => this.targets.get(name, size));
    const [texel, width] = [
      new Vector2(1 / size.width, 1 / size.height),
      Math.min(style.width * frame.pixelRatio, WIDEST),
    ];
    gl.setRenderTarget(mask);
    this.silhouettes.draw(gl, subjects, frame.scene, camera);
    painter.paint([describeDepth(this.distance, gl, camera)], spare, { from: mask.depthTexture as Texture });
    this.seeds.set({ mask: mask.texture, maskDistances: spare.texture, distances: frame.distances(), texel });
    painter.paint([this.seeds], seeds);
    painter.paint([this.rows.set({ seeds: seeds.texture, texel, width })], spare);
    const { r, g, b } = style.color.getRGB(new Color(), SRGBColorSpace);
    this.step.shader.set({
      ink: new Vector3(r, g, b),
      opacity: Math.min(1, style.opacity),
      hiddenOpacity: Math.min(1, style.hiddenOpacity),
      seeds: seeds.texture,
      rows: spare.texture,
      texel,
      width,
    });
  }

  private subjectOf(given: NgtNullish<NgtpOutlined>): Subject | null {
    const one = resolveRef(given) as NgtNullish<Object3D | Extract<NgtpOutlined, { object: unknown }>>;
    if (!one) return null;
    if ((one as Object3D).isObject3D) return { object: one as Object3D };
    const { object: held, instanceId, batchId } = one as Extract<NgtpOutlined, { object: unknown }>;
    const object = resolveRef(held);
    if (!object?.isObject3D)
      throw this.checks.error('needs objects, or { object, instanceId }, for objects.');
    const instance =
      'isBatchedMesh' in object ? (batchId ?? instanceId) : 'isInstancedMesh' in object ? instanceId : null;
    if ((instance ?? null) === null) return { object };
    // -1 is what `indexOf` gives for an item that has gone.
    return Number.isInteger(instance) && (instance as number) >= 0
      ? { object, instance: instance as number }
      : null;
  }
}

function colorOf(given: NgtColor): Color {
  return typeof given === 'object' && 'length' in given ? new Color(...given) : new Color(given);
}
