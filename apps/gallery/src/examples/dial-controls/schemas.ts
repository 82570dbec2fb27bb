import type { DialGroup, DialSchema } from 'ngt3d/dial';

export const START = {
  position: [0, 0, 0] as [number, number, number],
  rotation: [20, 30, 0] as [number, number, number],
  title: 'A glazed knot',
  shape: 'knot' as 'knot' | 'ring' | 'gem',
  size: 1,
  winding: [2, 3] as [number, number],
  color: '#ff8a3d',
  roughness: 0.35,
  wireframe: false,
  faceted: false,
  moons: {
    orbit: [0.2, 0, 0, 0.98] as [number, number, number, number],
    phase: 0,
    colors: ['#5ee6e6', '#c9a2ff'],
  },
};

export type Exhibit = typeof START;

export const GROUPS: DialGroup[] = [
  { name: 'transform', icon: 'Move3d' },
  { name: 'form', icon: 'Shapes' },
  { name: 'surface', icon: 'Palette', gridCols: 2 },
];

export const SCHEMAS: DialSchema[] = [
  { name: 'position', dtype: 'vector3', grouping: 'transform', min: -2, max: 2, step: 0.01 },
  { name: 'rotation', dtype: 'euler', grouping: 'transform', step: 1 },
  { name: 'title', dtype: 'string', grouping: 'form', helpText: 'What a screen reader calls the picture.' },
  { name: 'shape', dtype: 'select', grouping: 'form', options: ['knot', 'ring', 'gem'] },
  {
    name: 'winding',
    dtype: 'vector',
    grouping: 'form',
    dtypes: ['int', 'int'],
    placeholders: ['p', 'q'],
    min: 1,
    max: 9,
    visible: { shape: 'knot' },
  },
  { name: 'size', dtype: 'number', grouping: 'form', min: 0.2, max: 1.5, step: 0.01, options: [0.5, 1, 1.5] },
  { name: 'color', dtype: 'color', grouping: 'surface', colSpan: 2, tooltip: 'Try typing tomato' },
  { name: 'roughness', dtype: 'number', grouping: 'surface', colSpan: 2, min: 0, max: 1, step: 0.01 },
  { name: 'wireframe', dtype: 'boolean', grouping: 'surface' },
  { name: 'faceted', dtype: 'boolean', grouping: 'surface', disabled: { wireframe: true } },
  {
    name: 'moons',
    dtype: 'interface',
    icon: 'Orbit',
    typeDefinition: {
      schemas: [
        { name: 'orbit', dtype: 'quaternion', min: -1, max: 1, step: 0.01 },
        { name: 'phase', dtype: 'number-rad', format: 'pi', min: 0, max: 2 * Math.PI, step: Math.PI / 20 },
        { name: 'colors', dtype: 'array', arrayElementType: 'color' },
      ],
    },
  },
];
