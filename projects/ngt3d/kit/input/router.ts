import { untracked } from '@angular/core';
import { type NgtState, type SignalState, ɵStage } from 'ngt3d';
import { ToolArbiter } from './arbiter';
import { createRaySource } from './ray-source';
import type { NgtRaySource, NgtTool } from './types';

/** The one listener to the input of a canvas, which decides whose each gesture is. */
export interface NgtInputRouter {
  /** The element that gestures begin on: the `<canvas>`, or its `eventSource`. It is a signal. */
  surface(): HTMLElement | undefined;
  /** Whether an exclusive tool has a gesture, during which a camera should keep still. */
  isHeld(): boolean;
  /** Offers gestures to a tool, after those of its kind that are there. The result calls off its gestures, and ends that. */
  addTool(tool: NgtTool): () => void;
  /** Calls off the gestures that a tool has. What is left of an exclusive one reaches nobody. */
  cancel(tool: NgtTool): void;
  /** Makes a pointer that is a ray. `fields` become fields of its events, such as `{ pointerType: 'xr' }`. */
  createRaySource(fields?: object): NgtRaySource;
}

/** The input router of the canvas that a store belongs to. */
export function inputOf(store: SignalState<NgtState>): NgtInputRouter {
  const { router, injector } = ɵStage.of(store);
  const tools = (router.tools ??= untracked(() => new ToolArbiter(router, injector))) as ToolArbiter;
  return {
    surface: () => router.pressSurface(),
    isHeld: () => tools.isHeld,
    addTool: (tool) => tools.add(tool),
    cancel: (tool) => tools.cancel(tool),
    createRaySource: (fields = {}) => createRaySource(router, fields),
  };
}
