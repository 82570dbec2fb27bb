import { Directive, ElementRef, inject, Input, Output, type OutputRef } from '@angular/core';
import type {
  NgtAfterAttach,
  NgtAttachable,
  NgtBeforeRenderEvent,
  NgtConstructorRepresentation,
  NgtNullish,
  NgtParameters,
} from 'ngt3d';
import { ɵprovideClass, ɵsetInput } from 'ngt3d/renderer';
import type * as THREE from 'three';
import type { NgtNumberInput } from './input-types';

/** A ref for any `Object3D` fits a mesh, but one for a material does not. */
type KindOf<T> = T extends THREE.Object3D
  ? THREE.Object3D
  : T extends THREE.Material
    ? THREE.Material
    : T extends THREE.Texture
      ? THREE.Texture
      : unknown;

/** The event that a `T` dispatches under the name `Name`. */
export type NgtObjectEvent<T, Name extends string> = THREE.Event<Name, T> &
  (T extends THREE.EventDispatcher<infer Events>
    ? Name extends keyof Events
      ? Events[Name]
      : unknown
    : unknown);

const NO_SUBSCRIPTION = { unsubscribe: (): void => undefined };
const INERT_OUTPUT = { subscribe: () => NO_SUBSCRIPTION };

/**
 * Makes `tag` an element for a class, unless `extend` has given it another, and returns the class. Call it
 * in a static field of the tag's directive, so that it stays in a bundle only if the directive does.
 */
export function register(tag: string, type: NgtConstructorRepresentation): NgtConstructorRepresentation {
  ɵprovideClass(tag, type);
  return type;
}

/** The inputs and outputs that every element has. `T` is the type of its object. */
@Directive()
export abstract class NgtElementBase<T> {
  readonly #object: object = inject(ElementRef).nativeElement;

  /** Where the object goes in its parent: a path, a function, or `"none"`. */
  @Input() set attach(value: NgtNullish<NgtAttachable<T>>) {
    this.writeInput('attach', value);
  }

  /** Many properties at once, and paths that have no input. */
  @Input() set parameters(
    value: NgtNullish<NgtParameters<Omit<T, 'attach'>> & { attach?: NgtAttachable<T> }>,
  ) {
    this.writeInput('parameters', value);
  }

  /** A ref from `injectNgtRef`, to be filled with the object. */
  @Input() set ref(value: NgtNullish<ElementRef<NgtNullish<KindOf<T>>>>) {
    this.writeInput('ref', value);
  }

  /** `null` keeps the object from being disposed. */
  @Input() set dispose(value: null | undefined) {
    this.writeInput('dispose', value);
  }

  /** The priority of `(beforeRender)`. */
  @Input() set priority(value: NgtNumberInput) {
    this.writeInput('priority', value);
  }

  /** The object has been constructed. */
  @Output('created') get createdEvent(): OutputRef<T> {
    return this.inertOutput();
  }

  /** The object has joined its parent. */
  @Output('attached') get attachedEvent(): OutputRef<NgtAfterAttach<T>> {
    return this.inertOutput();
  }

  /** Properties of the object have changed. */
  @Output('updated') get updatedEvent(): OutputRef<T> {
    return this.inertOutput();
  }

  /** A frame is about to be drawn. It causes change detection, which `injectBeforeRender` does not. */
  @Output('beforeRender') get beforeRenderEvent(): OutputRef<NgtBeforeRenderEvent<T>> {
    return this.inertOutput();
  }

  /** The object has dispatched `change`. */
  @Output('change') get changeEvent(): OutputRef<NgtObjectEvent<T, 'change'>> {
    return this.inertOutput();
  }

  /** The object has been disposed. */
  @Output('disposed') get disposedEvent(): OutputRef<NgtObjectEvent<T, 'dispose'>> {
    return this.inertOutput();
  }

  /** Hands the value of an input to the renderer, as if there were no directive. */
  protected writeInput(path: string, value: unknown): void {
    ɵsetInput(this.#object, path, value);
  }

  /** The element's object. */
  protected get elementObject(): object {
    return this.#object;
  }

  /** An output is there only for its type: Angular also asks the renderer for the event, which sends it. */
  protected inertOutput<Event>(): OutputRef<Event> {
    return INERT_OUTPUT as unknown as OutputRef<Event>;
  }
}
