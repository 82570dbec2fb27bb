import {
  booleanAttribute,
  computed,
  Directive,
  inject,
  input,
  linkedSignal,
  type OnDestroy,
  output,
  type Signal,
} from '@angular/core';
import { ownerOf, slots } from '../layout/scope';
import type { DialSettings } from '../schema/schema';
import { captionOf, defaultOf } from '../schema/settings';
import { equal } from '../values/equal';
import { FormLink } from './form-link';

let count = 0;

/**
 * The base of every control: `[(value)]`, Angular forms and gestures. It emits a `T`, and is given a `Given`.
 * Extend it for a dtype of your own.
 */
@Directive({ host: { class: 'dial-control' }, hostDirectives: [FormLink] })
export abstract class DialControl<T = unknown, Given = T> implements OnDestroy {
  readonly value = input<Given | null>();
  /** Emits for the user's edits alone. */
  readonly valueChange = output<T>();
  readonly schema = input<DialSettings>({});
  /** Beats the schema's label. */
  readonly label = input<string>();
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Emits before the first edit of a drag, a held key, a run of typing or a click. */
  readonly gestureStart = output();
  /** Emits once after each `gestureStart`, even if the control is destroyed first. */
  readonly gestureEnd = output();

  /** The `id` for the element that the label names. */
  readonly inputId = `dial-${count++}`;
  /** The value to show: the one that was given, or else the schema's. */
  readonly current = computed(() => {
    const slot = slots.get(this);
    return ((slot ? slot.value() : this.held()) ?? defaultOf(this.schema())) as Given | undefined;
  });
  /** The text of the label. */
  readonly caption = computed(() => this.label() ?? captionOf(this.schema()));
  /** The label, after that of the vector or array which the control is part of. */
  readonly accessibleName: Signal<string> = computed(() =>
    `${ownerOf(this)?.accessibleName() ?? ''} ${this.caption()}`.trim(),
  );
  /** Whether the control is disabled, by its input, its schema or its form. */
  readonly locked = computed(
    () => this.disabled() || this.form.isDisabled() || this.schema().disabled === true,
  );
  /** Why the last thing typed was refused. */
  readonly problem = computed(() => this.refusal());

  private readonly held = linkedSignal<unknown>(this.value);
  private readonly refusal = linkedSignal({ source: this.current, computation: () => '' });
  private readonly form = inject(FormLink);
  private isHeldOpen = false;
  private hasStarted = false;
  private isDestroyed = false;

  constructor() {
    this.form.writeValue = (value) => this.held.set(value);
  }

  /** Reports the user's edit. Outside `beginGesture` and `endGesture` it is a gesture of its own. */
  edit(value: T): void {
    this.refuse('');
    if (this.isDestroyed || this.locked() || equal(value, this.current())) return;
    if (!this.hasStarted) this.gestureStart.emit();
    this.hasStarted = true;
    this.held.set(value);
    this.form.changed?.(value);
    this.valueChange.emit(value);
    if (!this.isHeldOpen) this.endGesture();
  }

  /** Makes the edits from now until `endGesture` one step of the history. */
  beginGesture(): void {
    this.isHeldOpen = true;
  }

  /** Ends the step that `beginGesture` opened. */
  endGesture(): void {
    const hadStarted = this.hasStarted;
    this.isHeldOpen = this.hasStarted = false;
    if (hadStarted) this.gestureEnd.emit();
  }

  /** Says under the control why the value stays as it is, until the next edit. */
  refuse(problem: string): void {
    this.refusal.set(problem);
    ownerOf(this)?.refuse(problem);
  }

  ngOnDestroy(): void {
    this.isDestroyed = true;
    this.endGesture();
  }
}
