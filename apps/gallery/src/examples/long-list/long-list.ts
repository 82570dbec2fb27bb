import { ChangeDetectionStrategy, Component, computed, signal, viewChild } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { type NgtListRange, type NgtRowAttributes, NgtRowOf, NgtVirtualList } from 'ngt3d/list';
import { COUNT, knotAt } from './knots';

@Component({
  selector: 'app-long-list',
  imports: [NgtCanvas, NGT_ELEMENTS, NgtVirtualList, NgtRowOf],
  template: `
    <div class="catalogue">
      <ngt-virtual-list
        role="listbox"
        aria-label="Knots"
        itemHeight="dynamic"
        [items]="numbers"
        [estimatedItemHeight]="36"
        [keepIndex]="chosen()"
        [rowAttributes]="describe"
        [attr.aria-activedescendant]="'knot-' + chosen()"
        (keydown)="step($event)"
        (rangeChange)="inView.set($event)"
      >
        <ng-template [ngtRowOf]="numbers" let-number let-index="index">
          @let shape = knotAt(index);
          <div
            class="row"
            [class.chosen]="index === chosen()"
            [style.--color]="shape.color"
            (click)="choose(index)"
          >
            Knot {{ number.toLocaleString('en') }}
            @if (index === chosen()) {
              <small>{{ shape.p }} turns around, {{ shape.q }} through</small>
            }
          </div>
        </ng-template>
      </ngt-virtual-list>

      <ngt-canvas label="The chosen knot" frameloop="demand" [camera]="{ position: [0, 0, 14], fov: 40 }">
        <ng-template canvasContent>
          <ngt-hemisphere-light [intensity]="1.2" groundColor="#223" />
          <ngt-directional-light [position]="[2, 3, 4]" [intensity]="2" />
          <ngt-mesh>
            <ngt-torus-knot-geometry [args]="[1.2, 0.22, 240, 16, knot().p, knot().q]" />
            <ngt-mesh-standard-material [color]="knot().color" [roughness]="0.4" />
          </ngt-mesh>
        </ng-template>
        <p *canvasFallback>The picture needs WebGL.</p>
      </ngt-canvas>
    </div>

    <div class="controls">
      <label>
        <span>Go to</span>
        <input #wanted type="number" min="1" [max]="numbers.length" (change)="choose(+wanted.value - 1)" />
      </label>
      <p>
        <span>In view</span><samp>{{ inView().start + 1 }}–{{ inView().end + 1 }}</samp>
      </p>
    </div>
  `,
  styleUrl: './long-list.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LongList {
  private readonly list = viewChild.required(NgtVirtualList);

  protected readonly numbers = Uint32Array.from({ length: COUNT }, (_, index) => index + 1);
  protected readonly knotAt = knotAt;
  protected readonly chosen = signal(0);
  protected readonly knot = computed(() => knotAt(this.chosen()));
  protected readonly inView = signal<NgtListRange>({ start: 0, end: 0 });

  protected readonly describe = (_: number, index: number): NgtRowAttributes => ({
    id: `knot-${index}`,
    'aria-selected': index === this.chosen(),
  });

  protected choose(index: number): void {
    this.chosen.set(Math.max(0, Math.min(Math.round(index), COUNT - 1)));
    this.list().scrollToIndex(this.chosen(), 'nearest');
  }

  protected step(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -8, PageDown: 8, Home: -COUNT, End: COUNT }[event.key];
    if (!step) return;
    event.preventDefault();
    this.choose(this.chosen() + step);
  }
}
