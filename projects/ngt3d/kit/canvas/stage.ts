import type { EffectCleanupRegisterFn, Injector, NgZone } from '@angular/core';
import { type NgtState, type SignalState, ɵStage } from 'ngt3d';

/** What a canvas and its portals share. */
export interface NgtStage {
  /** The canvas's own store, and never a portal's. */
  readonly store: SignalState<NgtState>;
  /** The `<ngt-canvas>` element. */
  readonly host: HTMLElement;
  readonly zone: NgZone;
  /** The canvas's injector, for what is to live as long as it does. */
  readonly injector: Injector;
  /** Sends an error to the app's `ErrorHandler`. */
  report(error: unknown): void;
  /** An effect whose error is reported without ending the change detection. It needs an injection context. */
  follow(task: (onCleanup: EffectCleanupRegisterFn) => void): void;
}

/** The stage of the store of a canvas or portal, or of an `<ngt-canvas>` element. */
export function stageOf(store: SignalState<NgtState>): NgtStage;
export function stageOf(element: Element): NgtStage | undefined;
export function stageOf(source: SignalState<NgtState> | Element): NgtStage | undefined {
  return typeof source === 'function' ? ɵStage.of(source) : ɵStage.at(source);
}
