import { Color, DoubleSide, ShaderMaterial, Vector2 } from 'three';

const VERTEX = /* glsl */ `
  #include <common>
  #include <logdepthbuf_pars_vertex>
  uniform vec2 size;
  uniform vec2 middle;
  varying vec2 place;

  void main() {
    place = middle + position.xy * size;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(place.x, 0.0, place.y, 1.0);
    #include <logdepthbuf_vertex>
  }
`;

const FRAGMENT = /* glsl */ `
  #include <logdepthbuf_pars_fragment>
  uniform vec2 middle;
  uniform vec3 cellColor, sectionColor;
  uniform float cellSize, sectionSize, cellThickness, sectionThickness;
  uniform float fadeDistance, fadeStrength, pixelRatio;
  varying vec2 place;

  // How much of this pixel is covered by lines that are 'spacing' apart.
  float cover(float spacing, float thickness) {
    vec2 cells = place / spacing;
    vec2 perPixel = vec2(length(vec2(dFdx(cells.x), dFdy(cells.x))), length(vec2(dFdx(cells.y), dFdy(cells.y))));
    vec2 pixelsAway = abs(fract(cells - 0.5) - 0.5) / max(perPixel, 1e-9);
    float width = thickness * pixelRatio;
    vec2 lines = clamp(0.5 + 0.5 * max(width, 1.0) - pixelsAway, 0.0, 1.0) * min(width, 1.0);
    // Lines that crowd closer than a few pixels would only shimmer.
    lines *= 1.0 - smoothstep(0.1, 0.4, perPixel * pixelRatio);
    return max(lines.x, lines.y);
  }

  void main() {
    #include <logdepthbuf_fragment>
    float cell = cover(cellSize, cellThickness);
    float section = cover(sectionSize, sectionThickness);
    float left = 1.0 - distance(place, middle) / fadeDistance;
    float alpha = section + cell * (1.0 - section);
    if (alpha <= 0.0 || left <= 0.0) discard;
    gl_FragColor = vec4(mix(cellColor, sectionColor, section / alpha), alpha * pow(left, fadeStrength));
    #include <colorspace_fragment>
  }
`;

/** Draws lines of even width on a unit square, which it stretches to `size` around `middle` in the XZ plane. */
export function createGridMaterial(): ShaderMaterial {
  const values = {
    size: new Vector2(),
    middle: new Vector2(),
    cellColor: new Color(),
    sectionColor: new Color(),
    cellSize: 1,
    sectionSize: 1,
    cellThickness: 1,
    sectionThickness: 1,
    fadeDistance: 1,
    fadeStrength: 1,
    pixelRatio: 1,
  };
  return new ShaderMaterial({
    uniforms: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }])),
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    side: DoubleSide,
    transparent: true,
    depthWrite: false,
    // It may lie exactly on a floor.
    polygonOffset: true,
    polygonOffsetFactor: -1,
    polygonOffsetUnits: -1,
  });
}
