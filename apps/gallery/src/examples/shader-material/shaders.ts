export const vertexShader = /* glsl */ `
  uniform float time;
  uniform float height;
  uniform float rings;
  varying float wave;

  void main() {
    // From 0 in the middle of the disc to 1 at its rim.
    float radius = length(uv - 0.5) * 2.0;
    wave = cos(radius * rings * 6.2832 - time * 2.0);
    vec3 lifted = position + normal * wave * height * (1.0 - radius);
    gl_Position = projectionMatrix * modelViewMatrix * vec4(lifted, 1.0);
  }
`;

export const fragmentShader = /* glsl */ `
  uniform vec3 crest;
  uniform vec3 trough;
  varying float wave;

  void main() {
    float blend = pow(clamp(wave * 0.5 + 0.5, 0.0, 1.0), 3.0);
    gl_FragColor = vec4(mix(trough, crest, blend), 1.0);
    #include <colorspace_fragment>
  }
`;
