import type { TemplateRef } from '@angular/core';

/** Values by the names of their controls. */
export type DialValues = Readonly<Record<string, unknown>>;

/** Where a label stands. `inline` is before the control, and only as wide as its text. */
export type DialLabelPosition = 'top' | 'left' | 'right' | 'bottom' | 'inline';

/** A flag; or the values that sibling controls must have, a list allowing any of its items; or a function of them. */
export type DialCondition = boolean | DialValues | ((values: DialValues) => unknown);

/** A choice with a label of its own. A bare value is a choice too. */
export interface DialOption<T = unknown> {
  label?: string;
  value: T;
}

/** The value of one control, with its name. */
export interface DialEdit {
  name: string;
  value: unknown;
}

/** What one gesture did to one value. */
export interface DialChange {
  name: string;
  before: unknown;
  after: unknown;
}

/** What the template of a `custom` control is given. */
export interface DialCustomContext {
  schema: DialSchema;
  getValue(name: string): unknown;
  setValue(name: string, value: unknown): void;
}

/** The fields that the built-in controls read. */
export interface DialFields {
  /** Which control. Without it, the value decides. */
  dtype?: string;
  /** Shown while there is no other value, and what a reset returns to. */
  value?: unknown;
  /** Another name for `value`. */
  default?: unknown;
  label?: string;
  labelPosition?: DialLabelPosition;
  /** The name of a Lucide icon that was given to `provideDialIcons`. */
  icon?: string;
  placeholder?: string;
  tooltip?: string;
  helpText?: string;
  grouping?: string;
  /** Another place for `grouping`. */
  tags?: { grouping?: string; [tag: string]: unknown };
  order?: number;
  colSpan?: number;
  rowSpan?: number;
  visible?: DialCondition;
  disabled?: DialCondition;
  min?: number;
  max?: number;
  step?: number;
  /** How radians are shown: `rad`, `deg` or `pi`. */
  format?: string;
  /** Values or `DialOption`s. */
  options?: readonly unknown[];
  dimensions?: number;
  dtypes?: readonly (string | null)[];
  mins?: readonly (number | null)[];
  maxs?: readonly (number | null)[];
  steps?: readonly (number | null)[];
  placeholders?: readonly (string | null)[];
  tooltips?: readonly (string | null)[];
  vectorCols?: number;
  vectorRows?: number;
  vectorFlow?: 'row' | 'column';
  arrayElementType?: string;
  typeDefinition?: DialTypeDefinition;
  /** An element's place in its tuple, where that is not its place among the schemas. */
  index?: number;
  /** Whether an interface, tuple or array starts folded. */
  collapsed?: boolean;
  onClick?: () => void;
  /** A button's look: `primary`, `secondary` or `danger`. */
  variant?: string;
  template?: TemplateRef<DialCustomContext>;
  /** Gives a monitor its value, every `interval` milliseconds. */
  read?: () => unknown;
  interval?: number;
  /** False for a monitor that shows a number without its graph. */
  graph?: boolean;
}

/** A schema that needs no name, for a control that stands alone. Unknown fields are passed on to the control. */
export interface DialSettings extends DialFields {
  [field: string]: unknown;
}

/** One control of a panel. */
export interface DialSchema extends DialSettings {
  name: string;
}

/** The heading and the layout of the controls whose `grouping` is this `name`. */
export interface DialGroup {
  name: string;
  label?: string;
  icon?: string;
  collapsed?: boolean;
  groupOrder?: number;
  layout?: 'grid' | 'flex';
  gridCols?: number;
  gridRows?: number;
  gridFlow?: string;
  gridColTemplate?: string;
  gridRowTemplate?: string;
  flexWrap?: string;
  flexJustifyContent?: string;
  [setting: string]: unknown;
}

/** The members of a nested interface or tuple. */
export interface DialTypeDefinition {
  type?: string;
  kind?: 'interface' | 'tuple';
  schemas: readonly DialSchema[];
  groups?: readonly DialGroup[];
  /** Stands for the enclosing definition of the same `type`, or else for the whole panel. */
  recursive?: boolean;
}

/** The controls of one type: an item of `schema.dial`. */
export interface DialEntry {
  formatVersion?: number;
  component: string;
  description?: string;
  schemas: readonly DialSchema[];
  groups: readonly DialGroup[];
}
