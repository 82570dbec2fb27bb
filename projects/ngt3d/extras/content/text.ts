import {
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  inject,
  input,
  isDevMode,
  output,
  PendingTasks,
  signal,
} from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { type NgtNumberInput, NgtPrimitiveElement } from 'ngt3d/elements';
import { inTestBed, NgtPickablePart } from 'ngt3d/kit';
import { Color, type ColorRepresentation, DoubleSide, MeshBasicMaterial } from 'three';
import { OBJECT_TEMPLATE } from '../base/templates';
import { DEFAULT_FONT, type Font, loadFont, spellWith } from './fonts';
import { createText, type NgtsTextMesh } from './troika';

/** Local units, or a percentage. */
type Length = NgtNumberInput | `${number}%`;

/** troika would pass over `[r, g, b]`, and keep the colour that it had. */
function toColor(
  value: ColorRepresentation | readonly [number, number, number] | undefined,
): ColorRepresentation | undefined {
  return Array.isArray(value) ? new Color().fromArray(value) : (value as ColorRepresentation | undefined);
}

/** Text that stays sharp at any size. A material inside it replaces the plain, unlit one. */
@Component({
  selector: 'ngts-text',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: OBJECT_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsText extends NgtPickablePart<NgtsTextMesh> {
  private readonly plain = new MeshBasicMaterial({ side: DoubleSide, transparent: true });
  private readonly mesh = createText(this.plain);
  readonly object: NgtsTextMesh = this.mesh;

  readonly text = input.required<string | number | null | undefined>();
  /** The URL of a `.woff`, `.ttf` or `.otf` file. The default is Inter, with Latin letters. */
  readonly font = input<string | null>();
  /** The height of an em, in local units. */
  readonly fontSize = input<NgtNumberInput>(1);
  readonly color = input(undefined, { transform: toColor });
  readonly fillOpacity = input<NgtNumberInput>();
  /** The point of the block that is at its position. */
  readonly anchorX = input<Length | 'left' | 'center' | 'right'>('center');
  readonly anchorY = input<
    Length | 'top' | 'top-baseline' | 'top-cap' | 'top-ex' | 'middle' | 'bottom-baseline' | 'bottom'
  >('middle');
  /** The width at which lines wrap. */
  readonly maxWidth = input<NgtNumberInput>();
  readonly textAlign = input<'left' | 'right' | 'center' | 'justify'>();
  /** In ems. */
  readonly lineHeight = input<NgtNumberInput | 'normal'>();
  /** In ems. */
  readonly letterSpacing = input<NgtNumberInput>();
  readonly whiteSpace = input<'normal' | 'nowrap'>();
  readonly overflowWrap = input<'normal' | 'break-word'>();
  readonly direction = input<'auto' | 'ltr' | 'rtl'>();
  readonly outlineWidth = input<Length>();
  readonly outlineBlur = input<Length>();
  readonly outlineColor = input(undefined, { transform: toColor });
  readonly outlineOpacity = input<NgtNumberInput>();
  readonly strokeWidth = input<Length>();
  readonly strokeColor = input(undefined, { transform: toColor });

  /** The text has been laid out, and the mesh has its size. */
  readonly synced = output<NgtsTextMesh>();

  private readonly loaded = signal<Font | null>(null);
  private readonly pending = inject(PendingTasks);

  constructor() {
    super();
    const { mesh } = this;
    const onSynced = (): void => {
      this.invalidate();
      this.send(this.synced, mesh);
    };
    mesh.addEventListener('synccomplete', onSynced);
    this.onGone(() => {
      mesh.removeEventListener('synccomplete', onSynced);
      // Reading `material` makes a derived one, which goes with its base.
      mesh.material = this.plain;
      for (const resource of [mesh.material, this.plain, mesh].flat()) resource.dispose();
    });
    // A unit test has no server to ask for a font, and no GPU to make glyphs with.
    const typesets = !inTestBed() && this.requireWebGL();
    if (typesets) this.followFont(inject(DOCUMENT));
    this.followText();
  }

  protected override properties(): object {
    return {
      fontSize: this.fontSize(),
      color: this.color(),
      fillOpacity: this.fillOpacity(),
      anchorX: this.anchorX(),
      anchorY: this.anchorY(),
      maxWidth: this.maxWidth(),
      textAlign: this.textAlign(),
      lineHeight: this.lineHeight(),
      letterSpacing: this.letterSpacing(),
      whiteSpace: this.whiteSpace(),
      overflowWrap: this.overflowWrap(),
      direction: this.direction(),
      outlineWidth: this.outlineWidth(),
      outlineBlur: this.outlineBlur(),
      outlineColor: this.outlineColor(),
      outlineOpacity: this.outlineOpacity(),
      strokeWidth: this.strokeWidth(),
      strokeColor: this.strokeColor(),
    };
  }

  private followFont(document: Document): void {
    this.track((onCleanup) => {
      const given = this.font();
      const url = new URL(given || DEFAULT_FONT, document.baseURI).href;
      const advice = given
        ? ''
        : ' The app has to serve it: run `ng generate ngt3d:assets`, or `angular-three:assets` under that alias.';
      const done = this.pending.add();
      let wanted = true;
      onCleanup(() => (wanted = false));
      const fail = (cause: Error): void =>
        this.stage.report(
          this.checks.error(`could not load the font ${url}: ${cause.message}.${advice}`, cause),
        );
      loadFont(url)
        .then(
          (font) => wanted && this.loaded.set(font),
          (cause: Error) => wanted && fail(cause),
        )
        .finally(done);
    });
  }

  private followText(): void {
    const { mesh } = this;
    const warned = new Set<string>();
    this.track(() => {
      const [font, wanted] = [this.loaded(), String(this.text() ?? '')];
      const { text, missing } = font ? spellWith(font.glyphs, wanted) : { text: wanted, missing: [] };
      Object.assign(mesh, { text, font: font?.src ?? null });
      const news = missing.filter((character) => warned.size < warned.add(character).size);
      if (isDevMode() && news.length > 0) {
        console.warn(
          `ngt3d: the font of <ngts-text> lacks ${news.join(' ')}. Give [font] one that has them.`,
        );
      }
    });
    // troika does this as it draws, but text that is hidden or out of view must have its size too.
    this.track(() => {
      for (const source of [this.loaded, this.text, this.parameters]) source();
      this.properties();
      this.stage.zone.runOutsideAngular(() => mesh.sync());
    });
  }
}
