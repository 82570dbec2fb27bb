import { ChangeDetectionStrategy, Component } from '@angular/core';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { injectPreview } from '../previewer';
import { decodeText } from '../reading/decode-text';
import { type Bytes, latin1, viewOf } from '../reading/source';
import { formatCount } from '../wording';
import { modelOf } from './bare-geometry';
import { ModelStage } from './model-stage';

const [FACES_AT, FACE_SIZE] = [84, 50];

/** three's loader trusts the count in the header, and takes whatever begins with "solid" for text. */
function checked(bytes: Bytes): ArrayBuffer | string {
  const faces = bytes.length < FACES_AT ? Infinity : viewOf(bytes).getUint32(FACES_AT - 4, true);
  const length = FACES_AT + faces * FACE_SIZE;
  if (length <= bytes.length) return length === bytes.length ? bytes.buffer : bytes.buffer.slice(0, length);
  if (!/^[^a-z]*solid[^]*(facet|endsolid)/i.test(latin1(bytes, 0, 1024).replaceAll('\0', ''))) {
    if (faces === Infinity) throw new Error('It is truncated, or not an STL file.');
    const held = Math.floor((bytes.length - FACES_AT) / FACE_SIZE);
    throw new Error(
      `It is truncated, or not an STL file: it has room for ${formatCount(held)} of ${formatCount(faces)} triangles.`,
    );
  }
  const text = decodeText(bytes).text.trim().toLowerCase();
  if (!text.slice(-1024).includes('endsolid')) throw new Error('It is truncated: it has no "endsolid".');
  return text.padEnd(FACES_AT);
}

@Component({
  selector: 'ngt-stl-preview',
  imports: [ModelStage],
  template: `
    @if (model(); as model) {
      <ngt-model-stage [model]="model" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StlPreview {
  protected readonly model = injectPreview(async (file) => {
    const geometry = new STLLoader().parse(checked(await file.readAll(file.limits.model)));
    // Many programs write zeros.
    geometry.deleteAttribute('normal');
    return modelOf(file, geometry, true);
  });
}
