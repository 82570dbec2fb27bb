import { ChangeDetectionStrategy, Component, input } from '@angular/core';

export type Fact = readonly [name: string, value: string];

/** A row of named values. */
@Component({
  selector: 'ngt-preview-facts',
  template: `
    <dl>
      @for (fact of facts(); track $index) {
        <div>
          <dt>{{ fact[0] }}</dt>
          <dd>{{ fact[1] }}</dd>
        </div>
      }
    </dl>
  `,
  styles: `
    :host {
      display: block;
    }
    dl {
      display: flex;
      flex-wrap: wrap;
      gap: 6px 24px;
      margin: 0;
    }
    dt {
      color: var(--_muted);
      font-size: 12px;
    }
    dd {
      margin: 0;
      font-variant-numeric: tabular-nums;
      overflow-wrap: anywhere;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Facts {
  readonly facts = input.required<readonly Fact[]>();
}
