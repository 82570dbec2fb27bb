import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { NgtState } from 'ngt3d';
import { exportGraph, importGraph } from 'ngt3d/collab';
import type { PerspectiveCamera } from 'three';
import { Editor } from './editor';
import { componentSource } from './export-component';
import { type Draft, group, light, LIGHTS, shape, SHAPES } from './kinds';
import { field, stillLife } from './samples';

const MAX_IMPORT_MB = 16;

const ADDITIONS: [label: string, draft: () => Draft][] = [
  ...(Object.keys(SHAPES) as (keyof typeof SHAPES)[]).map((name): [string, () => Draft] => [
    name,
    () => shape(name),
  ]),
  ...(Object.keys(LIGHTS) as (keyof typeof LIGHTS)[]).map((name): [string, () => Draft] => [
    name,
    () => light(name),
  ]),
  ['Group', () => group('Group')],
  ['Still life', stillLife],
  ['10,000 nodes', field],
];

const MODES = [
  { mode: 'translate', label: 'Move', key: 'W' },
  { mode: 'rotate', label: 'Rotate', key: 'E' },
  { mode: 'scale', label: 'Scale', key: 'R' },
] as const;

function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

@Component({
  selector: 'app-toolbar',
  template: `
    <div>
      <button type="button" class="opens" popovertarget="studio-add">Add</button>
      <div #additions id="studio-add" popover>
        @for (addition of drafts; track $index) {
          <button type="button" (click)="additions.hidePopover(); editor.add(addition[1]())">
            {{ addition[0] }}
          </button>
        }
      </div>
      <button type="button" class="opens" popovertarget="studio-file">File</button>
      <div #files id="studio-file" popover>
        <button type="button" (click)="files.hidePopover(); saveGlb()">Export glTF</button>
        <button type="button" (click)="files.hidePopover(); saveJson()">Export JSON</button>
        <button type="button" (click)="files.hidePopover(); saveComponent()">Export component</button>
        <button type="button" (click)="files.hidePopover(); chooser.click()">Import JSON</button>
      </div>
      <input #chooser type="file" accept=".json" hidden (change)="load(chooser)" />
    </div>
    <div role="group" aria-label="Tool">
      @for (each of modes; track each.mode) {
        <button
          type="button"
          [title]="each.label + ' (' + each.key + ')'"
          [aria-pressed]="editor.mode() === each.mode"
          (click)="editor.mode.set(each.mode)"
        >
          {{ each.label }}
        </button>
      }
    </div>
    <div>
      <button type="button" [disabled]="!editor.link.canUndo()" (click)="editor.store.undo()">Undo</button>
      <button type="button" [disabled]="!editor.link.canRedo()" (click)="editor.store.redo()">Redo</button>
      <button type="button" [disabled]="!editor.object()" (click)="editor.duplicate()">Duplicate</button>
      <button type="button" [disabled]="!editor.object()" (click)="editor.remove()">Delete</button>
    </div>
    <label>
      <input #helpers type="checkbox" checked (change)="editor.showsHelpers.set(helpers.checked)" />Helpers
    </label>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Toolbar {
  readonly view = input.required<Pick<NgtState, 'scene' | 'camera'> | undefined>();

  protected readonly editor = inject(Editor);
  protected readonly drafts = ADDITIONS;
  protected readonly modes = MODES;

  protected saveJson(): void {
    download('scene.json', JSON.stringify(exportGraph(this.editor.store)));
  }

  protected saveComponent(): void {
    const [root, view] = [this.editor.root(), this.view()];
    if (root && view)
      download('studio-scene.ts', componentSource(root, view.scene, view.camera as PerspectiveCamera));
  }

  protected saveGlb(): void {
    void this.attempt(async () => {
      const [root, { glbOf }] = [this.editor.root(), await import('./export-gltf')];
      if (root) download('scene.glb', await glbOf(root));
    });
  }

  protected load(chooser: HTMLInputElement): void {
    const file = chooser.files?.[0];
    chooser.value = '';
    if (!file) return;
    void this.attempt(async () => {
      if (file.size > MAX_IMPORT_MB * 2 ** 20) throw new Error(`${file.name} is over ${MAX_IMPORT_MB} MB.`);
      importGraph(this.editor.store, await file.arrayBuffer());
      this.editor.notice.set(`Imported ${file.name}`);
    });
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.editor.notice.set((error as Error).message);
    }
  }
}
