import { ChangeDetectionStrategy, Component, inject, signal, ViewEncapsulation } from '@angular/core';
import { NgtCanvas, type NgtState } from 'ngt3d';
import { injectUndoRedoShortcuts, provideGraph } from 'ngt3d/collab';
import { Editor } from './editor';
import { nudge, runShortcut } from './keys';
import { Outliner } from './outliner';
import { Properties } from './properties';
import { Room } from './room';
import { Shelf } from './shelf';
import { Toolbar } from './toolbar';
import { Viewport } from './viewport';

@Component({
  selector: 'app-studio',
  imports: [NgtCanvas, Outliner, Properties, Room, Shelf, Toolbar, Viewport],
  providers: [provideGraph(), Editor],
  template: `
    <app-toolbar [view]="view()" />
    <app-outliner />
    <div
      class="view"
      role="application"
      tabindex="0"
      aria-label="Viewport. The arrow and page keys move, rotate or scale the selection."
      (keydown)="nudge(editor, $event)"
    >
      <ngt-canvas
        label="The scene"
        frameloop="demand"
        hits="nearest"
        shadows
        [camera]="{ position: [5, 4.5, 9], fov: 40 }"
        (created)="view.set($event)"
        (pointerMissed)="editor.select(null)"
      >
        <app-viewport *canvasContent />
        <p *canvasFallback>The studio needs WebGL.</p>
      </ngt-canvas>
    </div>
    <div class="side">
      <div class="pages" role="group" aria-label="Side panel">
        <button type="button" [aria-pressed]="!showsShelf()" (click)="showsShelf.set(false)">
          Properties
        </button>
        <button type="button" [aria-pressed]="showsShelf()" (click)="showsShelf.set(true)">Assets</button>
      </div>
      @if (showsShelf()) {
        @defer (on immediate) {
          <app-shelf />
        }
      } @else {
        <app-properties />
      }
    </div>
    <app-room />
  `,
  styleUrl: './studio.css',
  encapsulation: ViewEncapsulation.None,
  host: { '(keydown)': 'runShortcut(editor, $event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Studio {
  protected readonly editor = inject(Editor);
  protected readonly view = signal<NgtState | undefined>(undefined);
  protected readonly showsShelf = signal(false);
  protected readonly nudge = nudge;
  protected readonly runShortcut = runShortcut;

  constructor() {
    injectUndoRedoShortcuts();
  }
}
