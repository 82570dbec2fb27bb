import { NgtpAmbientOcclusion } from './looks/ambient-occlusion';
import { NgtpBloom } from './looks/bloom';
import { NgtpColorGrade } from './looks/color-grade';
import { NgtpEffect } from './looks/custom';
import { NgtpDepthOfField } from './looks/depth-of-field';
import { NgtpLut } from './looks/lut';
import { NgtpNoise } from './looks/noise';
import { NgtpOutline } from './looks/outline';
import { NgtpSmaa } from './looks/smaa';
import { NgtpVignette } from './looks/vignette';
import { NgtpEffects } from './stack/effects';

/** The stack and every effect. Only those that a template uses reach the bundle. */
export const NGT_EFFECTS = [
  NgtpEffects,
  NgtpAmbientOcclusion,
  NgtpBloom,
  NgtpColorGrade,
  NgtpDepthOfField,
  NgtpEffect,
  NgtpLut,
  NgtpNoise,
  NgtpOutline,
  NgtpSmaa,
  NgtpVignette,
] as const;
