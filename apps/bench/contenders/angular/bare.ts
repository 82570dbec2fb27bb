import { afterNextRender, ChangeDetectionStrategy, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { ROOT } from '../page/root';
import { spinCube } from '../three/spin';

@Component({
  selector: '[id=root]',
  template: '<p hidden></p>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  constructor() {
    afterNextRender(() => spinCube(ROOT));
  }
}

void bootstrapApplication(App);
