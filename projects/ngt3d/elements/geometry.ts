import { Directive, ElementRef, inject } from '@angular/core';
import type { NgtArguments, NgtConstructorRepresentation } from 'ngt3d';
import { ɵawaitArgs, ɵbeginBlank, ɵsetArgs } from 'ngt3d/renderer';
import { BufferGeometry } from 'three';
import { register } from './element-base';

/** The constructor's arguments for a class of geometry. `null`, `undefined` and `[null]` leave it empty. */
export type NgtArgsInput<Class> = Readonly<NgtArguments<Class>> | readonly [null] | null | undefined;

/** `register`, for a geometry whose directive has an `args` input. Its class must have no `#private` fields. */
export function registerGeometry(
  tag: string,
  type: NgtConstructorRepresentation,
): NgtConstructorRepresentation {
  ɵbeginBlank(type, BufferGeometry, false);
  return register(tag, type);
}

/** The same for one of three's own, which is undefined if the installed three lacks it. */
export function registerThreeGeometry(
  tag: string,
  type: NgtConstructorRepresentation,
): NgtConstructorRepresentation {
  if (type) ɵbeginBlank(type, BufferGeometry, true);
  return register(tag, type);
}

/** Hands the value of a geometry's `args` input to the renderer. */
export function writeArgs(geometry: object, args: readonly unknown[] | null | undefined): void {
  ɵsetArgs(geometry, args);
}

/** Part of `NGT_ELEMENTS`: keeps a geometry that binds `[args]` from building its default shape first. */
@Directive({ selector: '[args]:not(ng-template)' })
export class NgtAwaitArgs {
  constructor() {
    ɵawaitArgs(inject(ElementRef).nativeElement);
  }
}
