import { Directive, signal } from '@angular/core';
import { type ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';

/** Connects a control or a panel to Angular forms. Unlike a provider, a host directive is inherited. */
@Directive({
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: FormLink, multi: true }],
  host: { '(focusout)': 'touched?.()' },
})
export class FormLink implements ControlValueAccessor {
  isBound = false;
  readonly isDisabled = signal(false);
  /** Its host sets this, to hear of the form's values. */
  writeValue!: (value: unknown) => void;
  changed?: (value: unknown) => void;
  protected touched?: () => void;

  registerOnChange(changed: (value: unknown) => void): void {
    this.changed = changed;
    this.isBound = true;
  }

  registerOnTouched(touched: () => void): void {
    this.touched = touched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.isDisabled.set(isDisabled);
  }
}
