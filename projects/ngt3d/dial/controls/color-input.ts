import { ChangeDetectionStrategy, Component, computed, DOCUMENT, inject } from '@angular/core';
import { parseColor } from '../values/colors';
import { DialControl } from './control';
import { DialNative, DialTextEntry } from './native';
import { DialRow } from './row';

/** The browser's colour picker, and a field that takes any CSS colour. It emits `#rrggbb`. */
@Component({
  selector: 'dial-color-input',
  imports: [DialNative, DialRow, DialTextEntry],
  template: `
    <dial-row [control]="this">
      <input
        #picker
        type="color"
        class="dial-swatch"
        nameSuffix="picker"
        [dialOf]="this"
        [shows]="hex() ?? '#000000'"
        (input)="beginGesture(); edit(picker.value)"
        (change)="endGesture()"
        (blur)="endGesture()"
      />
      <input
        type="text"
        [id]="inputId"
        [dialOf]="this"
        [shows]="hex() ?? '' + (current() ?? '')"
        (typed)="read($event)"
      />
    </dial-row>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialColorInput extends DialControl<string, string | number> {
  protected readonly hex = computed(() => parseColor(this.current(), this.document));

  private readonly document = inject(DOCUMENT);

  protected read(text: string): void {
    const hex = parseColor(text, this.document);
    if (hex) this.edit(hex);
    else this.refuse(`“${text.trim().slice(0, 24)}” is not a colour. Try #f80 or tomato.`);
  }
}
