import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  linkedSignal,
  output,
  untracked,
} from '@angular/core';
import { hasListener, NgtArgs, type NgtNullish } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtPickablePart, whenGone } from 'ngt3d/kit';
import { Group, type Mesh } from 'three';
import { numberOr } from '../base/inputs';
import { DEFAULT_FADE, injectAnimations } from './animations';
import { gltfResource } from './gltf-resource';
import { copyOf, disposeObjects, type NgtsModel, objectsIn } from './model-copy';

/**
 * Shows a glTF model. Each element has objects, a skeleton and a pose of its own, and shares the geometries,
 * materials and textures with all others of the same `src`. Its content moves with it.
 */
@Component({
  selector: 'ngts-gltf',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: `
    <ngt-primitive *args="[object]">
      <ngt-primitive *args="[model()?.scene ?? null]" />
      <ng-content />
    </ngt-primitive>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsGLTF extends NgtPickablePart<Group> {
  /** The group that holds the model and the content. */
  readonly object = new Group();

  /** The URL of a `.glb` or `.gltf` file. */
  readonly src = input.required<NgtNullish<string>>();
  /** For every mesh of the model. */
  readonly castShadow = input(false, { transform: booleanAttribute });
  /** For every mesh of the model. */
  readonly receiveShadow = input(false, { transform: booleanAttribute });
  /** The name of the clip to play. A change blends into the next. */
  readonly clip = input<NgtNullish<string>>();
  /** The seconds that a blend takes. */
  readonly fade = input(DEFAULT_FADE, { transform: numberOr(DEFAULT_FADE) });
  /** 1 is as recorded, and 0 is a pause. */
  readonly speed = input(1, { transform: numberOr(1) });
  /** Shows the earlier model, with its clip, until the next has loaded. */
  readonly keepPrevious = input(false, { transform: booleanAttribute });

  /** The model has loaded; this is the element's own copy. */
  readonly loaded = output<NgtsModel>();
  /** The model did not load. With no listener, the error goes to the `ErrorHandler`. */
  readonly failed = output<Error>();

  /** The file, with its `isLoading()`, `error()` and `reload()`. */
  readonly resource = gltfResource(this.src, { keepPrevious: this.keepPrevious });
  private readonly file = computed(() => (this.resource.hasValue() ? this.resource.value() : null));
  /** The element's own copy of the model, or null while there is none. */
  readonly model = computed((): NgtsModel | null => {
    const file = this.file();
    return file ? { scene: copyOf(file.scene), animations: file.animations ?? [] } : null;
  });
  /** A clip that is named while a model loads is meant for that one. */
  private readonly playing = linkedSignal({
    source: () => ({ clip: this.clip(), waits: this.resource.isLoading() && !!this.file() }),
    computation: ({ clip, waits }, before): NgtNullish<string> => (waits && before ? before.value : clip),
  });
  /** The player behind `clip`. */
  readonly animations = injectAnimations(this.model, {
    clip: this.playing,
    fade: this.fade,
    speed: this.speed,
  });

  constructor() {
    super();
    // What the app adds to the copy later is the app's own.
    const objects = computed(() => [this.model()].flatMap((model) => (model ? objectsIn(model.scene) : [])));
    this.track(() => {
      const shadows = { castShadow: this.castShadow(), receiveShadow: this.receiveShadow() };
      for (const object of objects()) if ((object as Mesh).isMesh) Object.assign(object, shadows);
    });
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    effect((onCleanup) => {
      const [model, own] = [this.model(), objects()];
      onCleanup(() => whenGone(host, () => disposeObjects(own)));
      if (model) this.loaded.emit(model);
    });
    effect(() => {
      const error = this.resource.error();
      if (error && hasListener(this.failed)) this.failed.emit(error);
      else if (error) untracked(() => this.stage.report(error));
    });
  }
}
