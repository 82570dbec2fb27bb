import type { NgtsFlight } from 'ngt3d/extras';

export const FLAVOURS = [
  { name: 'Strawberry', icing: '#f48fb1', sponge: '#ffe3c2' },
  { name: 'Pistachio', icing: '#9ccc65', sponge: '#fff1c9' },
  { name: 'Chocolate', icing: '#5d3323', sponge: '#b07b52' },
  { name: 'Blueberry', icing: '#7c7ce0', sponge: '#fbe9e0' },
] as const;

export type Flavour = (typeof FLAVOURS)[number];

export const VIEWS: readonly (NgtsFlight & { name: string })[] = [
  { name: 'Front', position: [0, 3.8, 7.8], target: [0, 1.5, 0] },
  { name: 'Above', position: [3, 8, 3], target: [0, 1, 0] },
  { name: 'Close', position: [-3.4, 3.6, 2.2], target: [0, 1.9, 0] },
];
