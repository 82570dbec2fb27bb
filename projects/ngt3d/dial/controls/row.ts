import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  model,
  ViewEncapsulation,
} from '@angular/core';
import { ChevronRight, RotateCcw } from 'lucide';
import { labelPositionOf, ownerOf, slots } from '../layout/scope';
import { DialIcon } from '../look/icon';
import { isEditable } from '../schema/dtypes';
import { defaultOf } from '../schema/settings';
import { equal } from '../values/equal';
import type { DialControl } from './control';

/** Puts a control's label, icon, reset button, help text and refusals around its content. */
@Component({
  selector: 'dial-row',
  imports: [DialIcon],
  template: `
    @let self = control();
    @let schema = self.schema();
    @if (position() !== 'none') {
      <div class="dial-label">
        @if (open() === undefined) {
          @if (schema.icon) {
            <svg [dialIcon]="schema.icon" />
          }
          <label
            [attr.for]="group() ? null : self.inputId"
            [attr.title]="schema.tooltip ? null : self.caption()"
            >{{ self.caption() }}</label
          >
        } @else {
          <button type="button" class="dial-fold" [attr.aria-expanded]="open()" (click)="open.set(!open())">
            <svg [dialIcon]="icons.ChevronRight" />
            @if (schema.icon) {
              <svg [dialIcon]="schema.icon" />
            }
            <span>{{ self.caption() }}</span>
          </button>
        }
        @if (canReset()) {
          <button
            type="button"
            class="dial-tool dial-reset"
            title="Reset"
            [attr.aria-label]="'Reset ' + self.accessibleName()"
            (click)="reset()"
          >
            <svg [dialIcon]="icons.RotateCcw" />
          </button>
        }
      </div>
    }
    <div class="dial-body"><ng-content /></div>
    @if (position() !== 'cell' && (self.problem() || schema.helpText)) {
      <div class="dial-note" [id]="self.inputId + '-note'">
        @if (self.problem()) {
          <div role="alert">{{ self.problem() }}</div>
        }
        {{ schema.helpText }}
      </div>
    }
  `,
  styleUrls: ['../look/theme.css', './controls.css'],
  host: {
    class: 'dial',
    '[class.dial-locked]': 'control().locked()',
    '[attr.data-label]': 'position()',
    '[attr.title]': 'control().schema().tooltip',
    '[attr.role]': 'group() ? "group" : null',
    '[attr.aria-label]': 'group() ? control().accessibleName() : null',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialRow {
  /** The control whose template this is: `[control]="this"`. */
  readonly control = input.required<Omit<DialControl<never, unknown>, 'value' | 'valueChange'>>();
  /** Names the content as a group, for a control with several inputs. */
  readonly group = input(false, { transform: booleanAttribute });
  /** Shows no label, for content that names itself. */
  readonly unlabelled = input(false, { transform: booleanAttribute });
  /** Once bound, the label is a button that toggles it. */
  readonly open = model<boolean>();

  protected readonly icons = { ChevronRight, RotateCcw };
  protected readonly position = computed(() => {
    if (this.unlabelled() || !this.control().caption()) return 'none';
    if (this.open() !== undefined) return 'fold';
    return ownerOf(this.control()) && !this.group() ? 'cell' : labelPositionOf(this.control());
  });
  protected readonly canReset = computed(() => {
    const control = this.control();
    if (ownerOf(control) || control.locked() || !isEditable(control.schema())) return false;
    return this.initial() !== undefined && !equal(this.initial(), control.current());
  });

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly initial = computed(
    () => slots.get(this.control())?.initial() ?? defaultOf(this.control().schema()) ?? undefined,
  );

  protected reset(): void {
    // The button is about to go, and the focus should not go with it.
    this.host.querySelector<HTMLElement>('input, select, button:not(.dial-reset)')?.focus();
    this.control().edit(this.initial() as never);
  }
}
