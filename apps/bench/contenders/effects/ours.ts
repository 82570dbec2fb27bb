import { afterNextRender, ChangeDetectionStrategy, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { injectStore, NgtCanvas, provideNgtRenderer } from 'ngt3d';
import { NGT_EFFECTS } from 'ngt3d/effects';
import { camera, enter, HEIGHT, IS_NEUTRAL, scene, WIDTH } from './page';

/** The peers' canvases have no samples of their own. That of `<ngt-canvas>` has, unless it is told otherwise. */
const IS_LEAN = new URLSearchParams(location.search).has('lean');

@Component({
  selector: 'app-look',
  imports: [NGT_EFFECTS],
  template: `
    <ngtp-effects samples="4">
      <ngtp-bloom [threshold]="isNeutral ? 100 : 1" />
      <ngtp-color-grade [saturation]="isNeutral ? 1.0001 : 1.1" [contrast]="isNeutral ? 1 : 1.1" />
      <ngtp-vignette [radius]="isNeutral ? 1 : 0.4" />
    </ngtp-effects>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Look {
  protected readonly isNeutral = IS_NEUTRAL;

  constructor() {
    const { gl, advance } = injectStore().snapshot;
    let time = 0;
    afterNextRender(() => enter(gl, () => advance((time += 1 / 60))));
  }
}

@Component({
  selector: '[id=root]',
  imports: [NgtCanvas, Look],
  template: `
    <ngt-canvas [gl]="gl" frameloop="never" [scene]="scene" [camera]="camera" [style]="size">
      <app-look *canvasContent />
    </ngt-canvas>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly gl = { antialias: !IS_LEAN };
  protected readonly scene = scene;
  protected readonly camera = camera;
  protected readonly size = { width: `${WIDTH}px`, height: `${HEIGHT}px` };
}

void bootstrapApplication(App, { providers: [provideNgtRenderer()] });
