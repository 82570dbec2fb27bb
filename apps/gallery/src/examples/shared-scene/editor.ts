import { ChangeDetectionStrategy, Component, effect, ElementRef, inject, input, signal } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import {
  injectGraphStatus,
  injectGraphStore,
  injectNodeProperty,
  injectPresence,
  injectUndoRedoShortcuts,
  provideGraph,
} from 'ngt3d/collab';
import { addBlock, COLORS, FIRST_SCENE } from './blocks';
import { Board } from './board';

@Component({
  selector: 'app-editor',
  imports: [Board, NgtCanvas],
  // With a server, this would be: provideGraph({ connect: { url, room, offline: true } })
  providers: [provideGraph({ initialSnapshot: FIRST_SCENE })],
  host: { role: 'group', '[attr.aria-label]': 'name()', tabindex: '-1' },
  template: `
    <ngt-canvas
      [label]="name() + ': blocks on a board'"
      frameloop="demand"
      flat
      style="touch-action: none"
      [camera]="{ fov: 32, position: [0, 14, 10.5] }"
    >
      <app-board *canvasContent [(selected)]="selected" />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>
    <div class="controls">
      <p>
        <strong><span aria-hidden="true" [style.color]="color()">●</span> {{ name() }}</strong>
        <small>{{ status.pendingCount() }} to send</small>
      </p>
      <div class="buttons">
        <button (click)="add()">Add</button>
        <button [disabled]="!selectedColor()" (click)="paint()">Paint</button>
        <button [disabled]="!status.canUndo()" (click)="store.undo()">Undo</button>
        <button [disabled]="!status.canRedo()" (click)="store.redo()">Redo</button>
      </div>
    </div>
  `,
  styles: `
    :host(:last-child) {
      border-left: 1px solid var(--line);
    }
    .buttons {
      display: grid;
      grid-template-columns: 1fr 1fr;
      gap: 0.4rem;
    }
    .buttons > button {
      width: 100%;
      padding-inline: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Editor {
  readonly name = input.required<string>();
  readonly color = input.required<string>();
  readonly store = injectGraphStore();

  protected readonly status = injectGraphStatus();
  protected readonly selected = signal<string | undefined>(undefined);
  protected readonly selectedColor = injectNodeProperty<string>(this.selected, 'color');

  constructor() {
    injectUndoRedoShortcuts({ within: inject(ElementRef).nativeElement });
    const presence = injectPresence();
    effect(() => {
      const key = this.selected();
      presence.update({ name: this.name(), color: this.color(), selection: key ? [key] : [] });
    });
  }

  protected add(): void {
    this.store.edit(addBlock(Math.random() * 5 - 2.5, Math.random() * 1.5 + 1.2, COLORS[3]));
    this.store.commit('Add');
  }

  protected paint(): void {
    const [key, color] = [this.selected(), this.selectedColor()];
    if (!key || !color) return;
    const value = COLORS[(COLORS.indexOf(color) + 1) % COLORS.length];
    this.store.edit({ otype: 'color.set', key, path: 'color', value });
    this.store.commit('Paint');
  }
}
