import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { DialPanel, provideDialIcons } from 'ngt3d/dial';
import { Lighthouse } from './lighthouse';
// Written by `npx ngt3d dial --ts --output generated lighthouse.ts`.
import { dialIcons, lighthouseDial } from './generated/schema';

@Component({
  selector: 'app-dial-generated',
  imports: [DialPanel, Lighthouse, NgtCanvas],
  providers: [provideDialIcons(dialIcons)],
  template: `
    <ngt-canvas
      label="A striped lighthouse on a rock"
      frameloop="demand"
      [camera]="{ fov: 50, position: [0, 0, 6.6] }"
    >
      <app-lighthouse *canvasContent />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <dial-panel
      toolbar
      labelLayout="left"
      [schemas]="dial.schemas"
      [groups]="dial.groups"
      [target]="lighthouse()"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialGenerated {
  protected readonly dial = lighthouseDial;
  protected readonly lighthouse = viewChild(Lighthouse);
}
