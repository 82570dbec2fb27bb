import { afterNextRender, ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { enter, initialValues, NAMES } from './page';

/** An app with what any form has: a list, a condition, a binding and a listener. */
@Component({
  selector: '[id=root]',
  template: `
    @for (name of names; track name) {
      @if (values()[name]; as value) {
        <output [title]="name" (click)="values.set({})">{{ value }}</output>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly names = NAMES;
  protected readonly values = signal(initialValues());

  constructor() {
    afterNextRender(() => enter('output', this.values));
  }
}

void bootstrapApplication(App);
