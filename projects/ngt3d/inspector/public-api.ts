export { NgtInspector } from './inspector';
export type { NgtTreeMove } from './tree/moves';
export { NgtSceneTree, type NgtTreeRename } from './tree/scene-tree';
