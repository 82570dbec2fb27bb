import { SceneRenderer } from './scene-renderer';
import { DomNode } from '../model/nodes';
import { findInstance } from '../model/records';

/** The component whose template has an object's element: its class, or in a production build its tag; else ''. */
export function declarerOf(object: object): string {
  const instance = findInstance(object);
  const creator = (instance?.owner ?? instance?.current)?.creator;
  if (!(creator instanceof SceneRenderer)) return '';
  return creator.name || (creator.host instanceof DomNode ? (creator.host.handle as Element).localName : '');
}
