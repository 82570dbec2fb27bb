import { inject, signal } from '@angular/core';
import { type ControlValueAccessor, NgControl } from '@angular/forms';

/** Connects a control or a panel to the forms directive on its element, if there is one. */
export class FormLink implements ControlValueAccessor {
  readonly isBound: boolean;
  readonly isDisabled = signal(false);
  changed?: (value: unknown) => void;
  touched?: () => void;

  constructor(readonly writeValue: (value: unknown) => void) {
    // A provider would do the same, but every subclass of a control would have to repeat it.
    const directive = inject(NgControl, { self: true, optional: true });
    if (directive) directive.valueAccessor = this;
    this.isBound = !!directive;
  }

  registerOnChange(changed: (value: unknown) => void): void {
    this.changed = changed;
  }

  registerOnTouched(touched: () => void): void {
    this.touched = touched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.isDisabled.set(isDisabled);
  }
}
