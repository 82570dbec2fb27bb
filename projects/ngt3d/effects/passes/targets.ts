import {
  DepthStencilFormat,
  DepthTexture,
  HalfFloatType,
  UnsignedByteType,
  UnsignedInt248Type,
  WebGLRenderTarget,
} from 'three';

/** What a render target is to be like. */
export interface TargetShape {
  readonly width: number;
  readonly height: number;
  /** Half floats, which hold more than white and finer steps than bytes. */
  readonly isWide?: boolean;
  readonly samples?: number;
  /** A depth buffer; as a `texture`, it can be read. */
  readonly depth?: 'buffer' | 'texture';
  readonly stencil?: boolean;
}

/** The render targets of one owner, by name. Each is made when it is first asked for. */
export class Targets {
  private readonly all = new Map<string | number, { target: WebGLRenderTarget; kind: string }>();

  get(name: string | number, shape: TargetShape): WebGLRenderTarget {
    const [width, height] = [shape.width, shape.height].map((size) => Math.max(1, Math.ceil(size)));
    const kind = `${!!shape.isWide} ${shape.samples ?? 0} ${shape.depth} ${!!shape.stencil}`;
    let entry = this.all.get(name);
    if (entry?.kind !== kind) {
      this.free(name);
      this.all.set(name, (entry = { target: createTarget(width, height, shape), kind }));
    }
    entry.target.setSize(width, height);
    return entry.target;
  }

  free(name: string | number): void {
    this.all.get(name)?.target.dispose();
    this.all.delete(name);
  }

  /** They can be asked for again afterwards. */
  dispose(): void {
    for (const name of this.all.keys()) this.free(name);
  }
}

function createTarget(width: number, height: number, shape: TargetShape): WebGLRenderTarget {
  const { isWide, samples = 0, depth, stencil = false } = shape;
  const target = new WebGLRenderTarget(width, height, {
    type: isWide ? HalfFloatType : UnsignedByteType,
    samples,
    depthBuffer: !!depth,
    stencilBuffer: stencil,
  });
  if (depth === 'texture') {
    target.depthTexture = new DepthTexture(width, height);
    target.depthTexture.userData['kindOfDepth'] = `${samples} ${stencil}`;
    if (stencil) Object.assign(target.depthTexture, { format: DepthStencilFormat, type: UnsignedInt248Type });
  }
  return target;
}
