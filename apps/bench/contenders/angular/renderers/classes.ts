import { BoxGeometry, Group, Mesh, MeshStandardMaterial } from 'three';

/** The classes of the rows. */
export const CLASSES = { BoxGeometry, Group, Mesh, MeshStandardMaterial };
