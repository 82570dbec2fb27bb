import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { ownerOf } from '../layout/scope';
import { followDrag } from '../look/drag';
import { optionsOf } from '../schema/settings';
import {
  abbreviate,
  type AngleUnit,
  boundsOf,
  constrain,
  convertAngle,
  parseNumber,
  tidy,
} from '../schema/numbers';
import { DialControl } from './control';
import { DialNative, DialTextEntry } from './native';
import { DialRow } from './row';
import { scrubFrom, stepOf, stepped } from './stepping';

const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
const SUFFIXES = { rad: 'rad', deg: '°', pi: 'π' };

/** A number field to type in, drag or step; with a slider if it has both bounds, and a button for each option. */
@Component({
  selector: 'dial-number-input',
  imports: [DialNative, DialRow, DialTextEntry],
  template: `
    <dial-row [control]="this" (pointerdown)="press($event, field)" (mousedown)="keepCaretOut($event, field)">
      @if (hasSlider()) {
        <input
          #slider
          type="range"
          class="dial-slider"
          [min]="bounds()[0]"
          [max]="bounds()[1]"
          [step]="step()"
          [style.--_fill]="fill()"
          [attr.aria-valuetext]="spoken()"
          [dialOf]="this"
          [shows]="'' + start()"
          (pointerdown)="beginGesture()"
          (keydown)="beginGesture()"
          (input)="slide(+slider.value)"
          (pointerup)="endGesture()"
          (pointercancel)="endGesture()"
          (keyup)="endGesture()"
          (blur)="endGesture()"
        />
      }
      <span class="dial-number" [class.dial-editing]="isEditing()" [attr.data-unit]="suffix()">
        <input
          #field
          #entry="dialEntry"
          type="text"
          role="spinbutton"
          [id]="inputId"
          [attr.inputmode]="bounds()[0] >= 0 ? 'decimal' : null"
          [attr.aria-valuenow]="shown()"
          [attr.aria-valuemin]="toShown(bounds()[0])"
          [attr.aria-valuemax]="toShown(bounds()[1])"
          [attr.aria-valuetext]="spoken()"
          [dialOf]="this"
          [shows]="text()"
          (typed)="read($event)"
          (input)="isEditing.set(true)"
          (focus)="reveal(field)"
          (blur)="isFocused.set(false); isEditing.set(false); endGesture()"
          (keydown)="onKey($event, entry)"
          (keyup)="endGesture()"
        />
      </span>
      @if (presets().length > 0) {
        <div class="dial-chips" role="group" [attr.aria-label]="accessibleName() + ' presets'">
          @for (preset of presets(); track $index) {
            <button
              type="button"
              class="dial-button"
              [disabled]="locked()"
              [attr.aria-pressed]="preset.value === current()"
              (click)="choose(preset.value)"
            >
              {{ preset.label }}
            </button>
          }
        </div>
      }
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialNumberInput extends DialControl<number> {
  protected readonly isFocused = signal(false);
  /** While this is so, the pointer places the caret and does not scrub. */
  protected readonly isEditing = signal(false);
  protected readonly bounds = computed(() => boundsOf(this.schema()));
  protected readonly step = computed(() => stepOf(this.schema()));
  protected readonly presets = computed(() => optionsOf(this.schema()));
  protected readonly hasSlider = computed(() => !ownerOf(this) && this.bounds().every(Number.isFinite));
  protected readonly start = computed(() =>
    Number.isFinite(this.current()) ? this.current()! : constrain(0, this.schema()),
  );
  protected readonly shown = computed(() => this.toShown(this.current()));
  protected readonly suffix = computed(() => this.shownUnit() && SUFFIXES[this.shownUnit()!]);
  protected readonly spoken = computed(() => this.suffix() && `${this.text()} ${this.suffix()}`);
  protected readonly fill = computed(() => {
    const [min, max] = this.bounds();
    return `${((this.start() - min) / (max - min)) * 100 || 0}%`;
  });
  protected readonly text = computed(() => {
    const shown = this.shown();
    if (shown === undefined) return '';
    const decimals = Math.min(12, Math.max(3, -Math.floor(Math.log10(this.step()))));
    return this.isFocused() ? `${tidy(shown)}` : abbreviate(shown, decimals);
  });

  private readonly unit = computed((): AngleUnit | undefined => {
    const { dtype } = this.schema();
    return dtype === 'number-rad' ? 'rad' : dtype === 'number-deg' ? 'deg' : undefined;
  });
  private readonly shownUnit = computed((): AngleUnit | undefined => {
    const { format } = this.schema();
    return this.unit() === 'rad' && (format === 'deg' || format === 'pi') ? format : this.unit();
  });

  protected toShown(value: number | undefined): number | undefined {
    return Number.isFinite(value) ? convertAngle(value!, this.unit(), this.shownUnit()) : undefined;
  }

  protected read(text: string): void {
    const typed = parseNumber(text);
    if ('problem' in typed) return this.refuse(typed.problem);
    const unit = this.unit() ?? (typed.unit === 'pi' ? 'rad' : undefined);
    const value = convertAngle(typed.value, typed.unit ?? this.shownUnit(), unit);
    if (Number.isFinite(value)) this.choose(value);
    else this.refuse('That number is too large.');
  }

  protected choose(value: unknown): void {
    if (Number.isFinite(Number(value))) this.edit(constrain(Number(value), this.schema()));
  }

  protected slide(value: number): void {
    this.choose(tidy(value, this.bounds()[0]));
  }

  /** Shows every digit, at once, so that the selection is not lost to a later change of the text. */
  protected reveal(field: HTMLInputElement): void {
    this.isFocused.set(true);
    if (field.value === this.text() || this.isEditing()) return;
    field.value = this.text();
    field.select();
  }

  protected onKey(event: KeyboardEvent, entry: DialTextEntry): void {
    if (event.key === 'Enter' || event.key === 'Escape') this.isEditing.set(false);
    if (!Object.hasOwn(STEPS, event.key)) return;
    event.preventDefault();
    this.beginGesture();
    entry.commit();
    this.edit(stepped(this.start(), STEPS[event.key], event, this.schema()));
  }

  protected keepCaretOut(event: MouseEvent, field: HTMLInputElement): void {
    if (this.scrubs(event, field)) event.preventDefault();
  }

  protected press(down: PointerEvent, field: HTMLInputElement): void {
    if (!this.scrubs(down, field)) return;
    let scrub: ReturnType<typeof scrubFrom> | undefined;
    followDrag(
      down,
      (dx, _, event) => {
        if (!scrub) (field.ownerDocument.activeElement as HTMLElement | null)?.blur();
        scrub ??= scrubFrom(this.start(), this.schema());
        this.beginGesture();
        if (dx) this.edit(scrub(dx, event));
      },
      (moved, up) => {
        this.endGesture();
        // After a finger's drag or scroll, focus would only bring up the keyboard.
        if (up.type !== 'pointerup' || (moved && up.pointerType === 'touch')) return;
        field.focus();
        field.setSelectionRange(moved ? field.value.length : 0, field.value.length);
        this.isEditing.set(!moved);
      },
    );
  }

  /** Whether a press is on the label, or on the field while that is not being edited. */
  private scrubs({ target, button }: MouseEvent, field: HTMLInputElement): boolean {
    const isGrip = target === field ? !this.isEditing() : (target as Element).matches('label, .dial-number');
    return isGrip && button === 0 && !this.locked();
  }
}
