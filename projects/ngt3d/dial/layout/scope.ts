import type { ControlType } from '../extensions';
import type { DialLabelPosition, DialSchema, DialSettings, DialTypeDefinition } from '../schema/schema';

/** A panel, or a control that holds others, as the controls in it see it. */
export interface Scope {
  /** The value, or else the schema's. */
  get(name: string): unknown;
  /** What a reset returns to, if that is known. */
  initial(name: string): unknown;
  /** Makes an edit, and starts a gesture if none is under way. */
  set(name: string, value: unknown): void;
  /** Ends the gesture. */
  finish(): void;
  isLocked(name: string): boolean;
  labelPosition(): DialLabelPosition;
  /** The enclosing definition that a recursive one stands for. */
  definitionOf(type: string | undefined): DialTypeDefinition | undefined;
  controlFor(schema: DialSchema): ControlType | undefined;
  /** The vector or array whose cells the controls are. */
  owner?: { accessibleName(): string; readonly inputId: string; refuse(problem: string): void };
}

/** A control's place in a scope. */
export interface Slot {
  scope(): Scope;
  value(): unknown;
  initial(): unknown;
}

/** A control that is in here shows its scope's value, and holds none of its own. */
export const slots = /* @__PURE__ */ new WeakMap<object, Slot>();

export function labelPositionOf(control: { schema(): DialSettings }): DialLabelPosition {
  return control.schema().labelPosition ?? slots.get(control)?.scope().labelPosition() ?? 'top';
}

/** The vector or array that a control is a cell of. */
export function ownerOf(control: object): Scope['owner'] {
  return slots.get(control)?.scope().owner;
}
