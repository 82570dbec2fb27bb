import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { NgtFilePreview } from 'ngt3d/preview';
import { Editor } from './editor';
import { ASSETS, model } from './kinds';

/** The files at hand. Each can be looked at, and a model placed in the scene. */
@Component({
  selector: 'app-shelf',
  imports: [NgtFilePreview],
  template: `
    <div class="assets" role="group" aria-label="Files">
      @for (asset of assets; track asset.name) {
        <button type="button" [aria-pressed]="asset === shown()" (click)="shown.set(asset)">
          {{ asset.name }}
        </button>
      }
    </div>
    <ngt-file-preview [url]="shown().url" />
    <button type="button" [disabled]="!shown().isModel" (click)="place()">Place in the scene</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shelf {
  protected readonly assets = ASSETS;
  protected readonly shown = signal(ASSETS[0]);
  private readonly editor = inject(Editor);

  protected place(): void {
    this.editor.add(model(this.shown().name));
  }
}
