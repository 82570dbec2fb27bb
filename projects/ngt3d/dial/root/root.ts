import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  input,
  model,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { ChevronRight, GripHorizontal } from 'lucide';
import { provideExtension } from '../extensions';
import { followDrag } from '../look/drag';
import { DialIcon } from '../look/icon';
import { DialPanel } from '../panel/panel';
import type { DialLabelPosition } from '../schema/schema';
import { Placement } from './placement';
import { DialRegistry } from './registry';

const KEY_PIXELS = 16;

/** The floating panel with the controls of every `injectDial`. If no template has one, the first call adds it. */
@Component({
  selector: 'dial-root',
  imports: [DialIcon, DialPanel],
  template: `
    @if (!docked()) {
      <div class="dial-title">
        <button
          type="button"
          class="dial-fold"
          [attr.aria-expanded]="!collapsed()"
          (click)="collapsed.set(!collapsed())"
        >
          <svg [dialIcon]="icons.ChevronRight" />
          <span>{{ label() }}</span>
        </button>
        <button
          type="button"
          class="dial-tool dial-grip"
          aria-label="Move panel"
          title="Drag, or use the arrow keys"
          (pointerdown)="drag($event, 'move')"
          (keydown)="nudge($event, 'move')"
        >
          <svg [dialIcon]="icons.GripHorizontal" />
        </button>
        <input
          #search
          type="search"
          class="dial-input"
          placeholder="Search"
          aria-label="Search controls"
          (input)="filter.set(search.value); collapsed.set(false)"
        />
      </div>
    }
    <dial-panel
      [toolbar]="toolbar() ?? !docked()"
      [hidden]="collapsed()"
      [schemas]="isShown() ? registry.schemas() : []"
      [groups]="registry.groups()"
      [target]="registry"
      [filter]="filter()"
      [labelLayout]="labelLayout()"
      [persist]="persist()"
    />
    <button
      type="button"
      class="dial-corner"
      aria-label="Resize panel"
      title="Drag, or use the arrow keys"
      [hidden]="collapsed() || docked()"
      (pointerdown)="drag($event, 'resize')"
      (keydown)="nudge($event, 'resize')"
    ></button>
  `,
  styleUrl: './root.css',
  providers: [provideExtension(() => inject(DialRegistry).extension)],
  host: {
    class: 'dial',
    role: 'region',
    '[attr.aria-label]': 'label()',
    '[class.dial-floating]': '!docked()',
    '[hidden]': '!isShown()',
    '(window:resize)': 'placement.rescue()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialRoot {
  readonly label = input('Controls');
  readonly labelLayout = input<DialLabelPosition>('left');
  /** The name under which edits and presets are stored. */
  readonly persist = input<string>();
  /** Stands in the flow of the page, with no title bar, and does not float. */
  readonly docked = input(false, { transform: booleanAttribute });
  /** Shows buttons for undo, redo, reset and presets; by default, unless docked. */
  readonly toolbar = input<boolean | undefined, unknown>(undefined, { transform: booleanAttribute });
  readonly collapsed = model(false);
  /** The panel inside, for its history, presets and gestures. */
  readonly panel = viewChild.required(DialPanel);

  protected readonly icons = { ChevronRight, GripHorizontal };
  protected readonly registry = inject(DialRegistry);
  protected readonly placement = new Placement(inject(ElementRef).nativeElement);
  protected readonly filter = signal('');
  protected readonly isShown = computed(
    () => this.registry.roots().at(-1) === this && this.registry.schemas().length > 0,
  );

  constructor() {
    const { roots } = this.registry;
    roots.update((others) => [...others, this]);
    inject(DestroyRef).onDestroy(() => roots.update((all) => all.filter((root) => root !== this)));
  }

  protected drag(down: PointerEvent, action: 'move' | 'resize'): void {
    if (down.button === 0) followDrag(down, (dx, dy) => this.placement[action](dx, dy));
  }

  protected nudge(event: KeyboardEvent, action: 'move' | 'resize'): void {
    const along = (less: string, more: string): number =>
      (+(event.key === more) - +(event.key === less)) * KEY_PIXELS;
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    this.placement[action](along('ArrowLeft', 'ArrowRight'), along('ArrowUp', 'ArrowDown'));
  }
}
