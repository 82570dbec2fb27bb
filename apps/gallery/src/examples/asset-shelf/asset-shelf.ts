import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { NgtFilePreview } from 'ngt3d/preview';
import { type Asset, SAMPLES } from './samples';

@Component({
  selector: 'app-asset-shelf',
  imports: [NgtFilePreview],
  template: `
    <ngt-file-preview
      style="height: 460px; border: 0; border-radius: 0"
      [url]="chosen().url"
      [file]="file()"
      [sideFiles]="opened()"
      [limits]="{ csv: 1024 * 1024 }"
    />

    <div class="controls">
      <fieldset>
        <legend>On the shelf</legend>
        @for (asset of assets(); track asset) {
          <label
            ><input type="radio" name="asset" [checked]="asset === chosen()" (change)="chosen.set(asset)" />{{
              asset.name
            }}</label
          >
        }
      </fieldset>
      <label
        ><span>Your own</span
        ><input #picker type="file" multiple style="width: 0; flex: 1" (change)="open(picker.files)"
      /></label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AssetShelf {
  protected readonly opened = signal<File[]>([]);
  protected readonly assets = signal(SAMPLES);
  protected readonly chosen = signal(SAMPLES[0]);
  protected readonly file = computed(() => {
    const { name, content } = this.chosen();
    return content && new File(content(), name);
  });

  protected open(picked: FileList | null): void {
    const files = [...(picked ?? [])];
    if (!files.length) return;
    const own = files.map((file): Asset => ({ name: file.name, content: () => [file] }));
    this.opened.set(files);
    this.assets.set([...SAMPLES, ...own]);
    this.chosen.set(own.find(({ name }) => /\.(gltf|obj)$/i.test(name)) ?? own[0]);
  }
}
