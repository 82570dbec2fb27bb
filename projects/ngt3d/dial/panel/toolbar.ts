import {
  ChangeDetectionStrategy,
  Component,
  effect,
  ElementRef,
  inject,
  input,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { Redo2, RotateCcw, Save, Trash2, Undo2 } from 'lucide';
import { afterRenderOf } from '../after-render';
import { DialIcon } from '../look/icon';
import type { DialPanel } from './panel';

/** The buttons for a panel's history and presets. */
@Component({
  selector: 'dial-toolbar',
  imports: [DialIcon],
  template: `
    @let self = panel();
    @for (tool of tools; track tool.name) {
      <!-- A button that became disabled would lose the focus, and with it the shortcuts. -->
      <button
        type="button"
        class="dial-tool"
        [title]="tool.name"
        [attr.aria-label]="tool.name"
        [attr.aria-disabled]="!tool.isOn()"
        (click)="tool.run()"
      >
        <svg [dialIcon]="tool.icon" />
      </button>
    }
    @if (isNaming()) {
      <input
        class="dial-input"
        aria-label="Preset name"
        placeholder="Preset name"
        [value]="lastName"
        (keydown.enter)="$event.preventDefault(); save(); saver.focus()"
        (keydown.escape)="isNaming.set(false); saver.focus()"
        (keydown)="$event.stopPropagation()"
      />
    } @else {
      <select #list class="dial-input" aria-label="Preset" (change)="load(list.value)">
        <option value="" disabled [selected]="!chosen()">Presets</option>
        @for (name of self.presets(); track name) {
          <option [value]="name" [selected]="name === chosen()">{{ name }}</option>
        }
      </select>
    }
    <button
      #saver
      type="button"
      class="dial-tool"
      title="Save preset"
      aria-label="Save preset"
      (click)="save()"
    >
      <svg [dialIcon]="icons.Save" />
    </button>
    <button
      type="button"
      class="dial-tool"
      title="Delete preset"
      aria-label="Delete preset"
      [attr.aria-disabled]="!chosen()"
      (click)="self.deletePreset(chosen()); chosen.set('')"
    >
      <svg [dialIcon]="icons.Trash2" />
    </button>
  `,
  host: { role: 'group', 'aria-label': 'History and presets' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialToolbar {
  readonly panel = input.required<Omit<DialPanel, 'value' | 'valueChange'>>();

  protected readonly icons = { Save, Trash2 };
  protected readonly tools = [
    { name: 'Undo', icon: Undo2, isOn: () => this.panel().canUndo(), run: () => this.panel().undo() },
    { name: 'Redo', icon: Redo2, isOn: () => this.panel().canRedo(), run: () => this.panel().redo() },
    { name: 'Reset all', icon: RotateCcw, isOn: () => true, run: () => this.panel().reset() },
  ];
  /** The preset that the values are, until the next edit. */
  protected readonly chosen = signal('');
  protected readonly isNaming = signal(false);
  protected lastName = '';

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    effect((onCleanup) => {
      const subscription = this.panel().gestureStart.subscribe(() => this.chosen.set(''));
      onCleanup(() => subscription.unsubscribe());
    });
    afterRenderOf(this.isNaming, () => {
      this.namer()?.focus();
      this.namer()?.select();
    });
  }

  protected load(name: string): void {
    this.panel().loadPreset(name);
    this.chosen.set((this.lastName = name));
  }

  /** The first press asks for a name, and the second saves. */
  protected save(): void {
    const name = this.namer()?.value.trim();
    this.isNaming.set(name === undefined);
    if (!name) return;
    this.panel().savePreset(name);
    this.chosen.set((this.lastName = name));
  }

  private namer(): HTMLInputElement | null {
    return this.host.querySelector('input');
  }
}
