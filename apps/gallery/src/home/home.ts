import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { SECTIONS } from '../examples';
import { Summary } from '../shell/summary';
import { CopyButton } from '../source/copy-button';
import { search } from './search';

/** What ngt3d is, and a card for each example. */
@Component({
  selector: 'app-home',
  imports: [CopyButton, RouterLink, Summary],
  template: `
    <div class="hero">
      <div>
        <h1>three.js, written as Angular templates</h1>
        <p>
          <code>&lt;ngt-mesh&gt;</code> is a real <code>THREE.Mesh</code>, and the compiler checks every
          element, property and event. Each example runs beside its source.
        </p>
        <div class="command">
          <code>{{ command }}</code>
          <app-copy-button [text]="command" />
        </div>
      </div>
      <a routerLink="museum">
        <img src="thumbnails/generated/museum.jpg" alt="Visit the museum" width="640" height="480" />
      </a>
    </div>

    <div class="search" role="search">
      <input
        #field
        type="search"
        aria-label="Search the examples"
        placeholder="Search the examples"
        (input)="query.set(field.value)"
      />
      <span role="status">{{ count() }} {{ count() === 1 ? 'example' : 'examples' }}</span>
    </div>

    @for (section of sections(); track section.title) {
      <h2>{{ section.title }}</h2>
      <ul>
        @for (example of section.examples; track example.folder) {
          <li>
            <img
              alt=""
              loading="lazy"
              width="640"
              height="480"
              [src]="'thumbnails/generated/' + example.folder + '.jpg'"
            />
            <h3>
              <a [routerLink]="example.folder">{{ example.title }}</a>
            </h3>
            <app-summary [text]="example.summary" />
          </li>
        }
      </ul>
    } @empty {
      <p>No example has all of those words.</p>
    }
  `,
  styleUrl: './home.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Home {
  protected readonly command = 'ng add ngt3d --starter';
  protected readonly query = signal('');
  protected readonly sections = computed(() => search(SECTIONS, this.query()));
  protected readonly count = computed(() => this.sections().flatMap(({ examples }) => examples).length);
}
