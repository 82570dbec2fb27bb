import {
  type AfterViewChecked,
  Directive,
  ElementRef,
  inject,
  input,
  output,
  Renderer2,
} from '@angular/core';
import { ownerOf } from '../layout/scope';
import type { DialControl } from './control';

type Described = Pick<DialControl, 'accessibleName' | 'inputId' | 'locked' | 'problem' | 'refuse' | 'schema'>;

/** Names and describes a native input for its control, and keeps it showing the control's value. */
@Directive({
  selector: '[dialOf]:not([type=text])',
  host: {
    '[attr.disabled]': 'dialOf().locked() ? "" : null',
    '[attr.aria-label]': '(dialOf().accessibleName() + " " + nameSuffix()).trim() || null',
    '[attr.aria-describedby]': 'noteId()',
    '[attr.aria-description]': 'dialOf().schema().tooltip',
  },
})
export class DialNative implements AfterViewChecked {
  readonly dialOf = input.required<Described>();
  readonly shows = input.required<string | boolean>();
  /** Tells apart two inputs of one control. */
  readonly nameSuffix = input('');

  protected readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private readonly renderer = inject(Renderer2);

  /** A binding would not do: when the host refuses an edit, the element has changed and the value has not. */
  ngAfterViewChecked(): void {
    const value = this.shows();
    const property = typeof value === 'boolean' ? 'checked' : 'value';
    if (this.element[property] !== value) this.renderer.setProperty(this.element, property, value);
  }

  protected noteId(): string | null {
    const control = this.dialOf();
    return control.problem() || control.schema().helpText
      ? `${(ownerOf(control) ?? control).inputId}-note`
      : null;
  }
}

/** A text input that is left alone while someone types. Enter or leaving it commits, and Escape cancels. */
@Directive({
  selector: 'input[dialOf][type=text]',
  exportAs: 'dialEntry',
  host: {
    class: 'dial-input',
    autocomplete: 'off',
    spellcheck: 'false',
    '[attr.placeholder]': 'dialOf().schema().placeholder',
    '[attr.aria-invalid]': '!!dialOf().problem() || null',
    '(input)': 'isTyping = true',
    '(change)': 'commit()',
    '(blur)': 'commit()',
    '(keydown)': 'onKey($event)',
  },
})
export class DialTextEntry extends DialNative implements AfterViewChecked {
  readonly typed = output<string>();
  isTyping = false;

  override ngAfterViewChecked(): void {
    if (!this.isTyping) super.ngAfterViewChecked();
  }

  commit(): void {
    if (!this.isTyping) return;
    this.isTyping = false;
    if (this.element.value !== this.shows()) this.typed.emit(this.element.value);
  }

  protected onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    // While there is text to take back, undo and Escape are the input's and not the panel's.
    if (this.isTyping && /^(z|y|Escape)$/i.test(event.key)) event.stopPropagation();
    if (event.key === 'Enter') this.commit();
    if (event.key === 'Escape') {
      this.isTyping = false;
      this.dialOf().refuse('');
    }
  }
}
