import { afterNextRender, ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { DialPanel } from 'ngt3d/dial';
import { enter, initialValues, NAMES, RANGE } from './page';

@Component({
  selector: '[id=root]',
  imports: [DialPanel],
  template: '<dial-panel style="width: 256px" labelLayout="left" [schemas]="schemas" [(value)]="values" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly schemas = NAMES.map((name) => ({ name, dtype: 'number', ...RANGE }));
  protected readonly values = signal(initialValues());

  constructor() {
    afterNextRender(() => enter('dial-number-input', this.values));
  }
}

void bootstrapApplication(App);
