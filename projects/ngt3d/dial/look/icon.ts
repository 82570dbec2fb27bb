import { Directive, effect, ElementRef, inject, input, Renderer2 } from '@angular/core';
import type { IconNode } from 'lucide';
import { injectExtensions } from '../extensions';

/** Draws a Lucide icon, given itself or by name, into an `<svg>`. */
@Directive({
  selector: 'svg[dialIcon]',
  host: { class: 'dial-icon', viewBox: '0 0 24 24', 'aria-hidden': 'true' },
})
export class DialIcon {
  readonly dialIcon = input.required<IconNode | string>();

  constructor() {
    const svg = inject(ElementRef).nativeElement;
    const renderer = inject(Renderer2);
    const extensions = injectExtensions();
    effect(() => {
      const given = this.dialIcon();
      const icon = typeof given === 'string' ? extensions.icon(given) : given;
      if (ngDevMode && !icon) {
        console.warn(
          `ngt3d: The dial icon "${given}" is missing. Import it from 'lucide', and give it to provideDialIcons().`,
        );
      }
      renderer.setProperty(svg, 'textContent', '');
      for (const [tag, attributes] of icon ?? []) {
        const shape = renderer.createElement(tag, 'svg');
        for (const [name, value] of Object.entries(attributes))
          renderer.setAttribute(shape, name, `${value}`);
        renderer.appendChild(svg, shape);
      }
    });
  }
}
