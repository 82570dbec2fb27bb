/* eslint-disable @angular-eslint/no-input-rename, @angular-eslint/no-output-native -- The names are those of the elements. */
import { Directive, inject, input } from '@angular/core';
import { NgtObjectEvents, type NgtParameters } from 'ngt3d';
import type {
  NgtBooleanInput,
  NgtEulerInput,
  NgtNumberInput,
  NgtQuaternionInput,
  NgtVector3Input,
} from 'ngt3d/elements';
import type { Object3D } from 'three';
import { NgtPart } from './part';

/** A part that is an object in the scene, and is placed as an element is. Its template shows `object` in a primitive. */
@Directive()
export abstract class NgtObjectPart<T extends Object3D> extends NgtPart {
  /** The three.js object. */
  abstract readonly object: T;

  readonly name = input<string>();
  readonly position = input<NgtVector3Input>();
  readonly positionX = input<NgtNumberInput>(undefined, { alias: 'position.x' });
  readonly positionY = input<NgtNumberInput>(undefined, { alias: 'position.y' });
  readonly positionZ = input<NgtNumberInput>(undefined, { alias: 'position.z' });
  readonly rotation = input<NgtEulerInput>();
  readonly rotationX = input<NgtNumberInput>(undefined, { alias: 'rotation.x' });
  readonly rotationY = input<NgtNumberInput>(undefined, { alias: 'rotation.y' });
  readonly rotationZ = input<NgtNumberInput>(undefined, { alias: 'rotation.z' });
  readonly quaternion = input<NgtQuaternionInput>();
  readonly scale = input<NgtVector3Input>();
  readonly visible = input<NgtBooleanInput>();
  readonly renderOrder = input<NgtNumberInput>();
  /** Any other properties of the object, and dotted paths. They win over the inputs. */
  readonly parameters = input<NgtParameters<T>>();

  constructor() {
    super();
    this.bind(
      () => this.object,
      () => ({
        name: this.name(),
        position: this.position(),
        'position.x': this.positionX(),
        'position.y': this.positionY(),
        'position.z': this.positionZ(),
        rotation: this.rotation(),
        'rotation.x': this.rotationX(),
        'rotation.y': this.rotationY(),
        'rotation.z': this.rotationZ(),
        quaternion: this.quaternion(),
        scale: this.scale(),
        visible: this.visible(),
        renderOrder: this.renderOrder(),
        ...this.properties(),
        ...this.parameters(),
      }),
    );
  }

  /** What the part's own inputs put on its object. */
  protected properties(): object {
    return {};
  }

  /** For a part with a GLSL shader. Under another renderer it says so, and is left out of the picture. */
  protected requireWebGL(): boolean {
    if (!('isWebGPURenderer' in this.store.snapshot.gl)) return true;
    this.object.layers.disableAll();
    this.stage.report(this.checks.error('has a GLSL shader, which the WebGPU renderer cannot draw.'));
    return false;
  }
}

/** An `NgtObjectPart` with the pointer events of its object as outputs. */
@Directive({
  hostDirectives: [
    {
      directive: NgtObjectEvents,
      outputs: [
        'click',
        'dblclick',
        'contextmenu',
        'wheel',
        'pointerdown',
        'pointerup',
        'pointermove',
        'pointerover',
        'pointerout',
        'pointerenter',
        'pointerleave',
        'pointercancel',
        'pointermissed',
      ],
    },
  ],
})
export abstract class NgtPickablePart<T extends Object3D> extends NgtObjectPart<T> {
  constructor() {
    super();
    inject(NgtObjectEvents).events.set(() => this.object);
  }
}
