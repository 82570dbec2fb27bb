// A scene may have a hundred thousand of each of these, so a field that few of them need is only declared.
import type { Claim, Slot } from './claims';
import type { Creator, Fields, SceneRoot } from './types';

export const PRIMITIVE_TAG = 'ngt-primitive';
export const VALUE_TAG = 'ngt-value';

/** Stands for an object that could not be made. It joins nothing, and nothing more is reported about it. */
export class Placeholder {}

/** Where the elements below a node go: an element, or the destination of an outlet. */
export interface Site {
  readonly instance: Instance | null;
  readonly root: SceneRoot | null;
}

/** The destination of the content of a canvas, a portal or a `*parent`. */
export interface Outlet extends Site {
  instance: Instance | null;
  root: SceneRoot | null;
  /** Whether the content belongs to the same canvas or portal as the element of its destination. */
  follows: boolean;
}

/** Nodes that are shown in one view, but live as long as another: projected content. */
export class Loan {
  nodes: Set<TreeNode> | null = null;
  ended = false;
}

/** A handler of an event that the renderer or the canvas sends. */
export interface Listener {
  readonly event: string;
  readonly handler: (event: unknown) => void;
  /** Set while the canvas is delivering the event. */
  disconnect: (() => void) | null;
  next: Listener | null;
}

/** One place in a template. Siblings are a linked list, so that no change has to search for one. */
abstract class LinkedNode {
  parent: TreeNode | null = null;
  first: TreeNode | null = null;
  last: TreeNode | null = null;
  previous: TreeNode | null = null;
  next: TreeNode | null = null;
  /** Put here by a view container, as by `@if`, and not by the template around it. */
  embedded = false;
  /** Set until the node is first given a parent. */
  unplaced = true;
  dead = false;
  /** The loan that this node is part of. */
  declare loan?: Loan | null;
}

/** A component's host, a comment or any other real DOM node. It adds nothing to the scene. */
export class DomNode extends LinkedNode {
  /** Whether its children are in the tree, which they are only in or around a scene. */
  tracked = false;
  declare isHost?: boolean;
  /** The DOM element that it is shown in, wherever it stands in the tree. */
  declare pinnedIn?: Node | null;
  /** Called once, when it turns out to stand where no DOM is shown. */
  declare onHidden?: (() => void) | null;
  /** On a projected anchor: the roots of its views, which die with it. */
  declare lends?: Loan | null;
  /** On the anchor of an `*args`: the primitive in its view. */
  declare primitive?: ElementNode | null;
  declare outlet?: Outlet | null;
  /** Known only for a node that may be projected. */
  declare creator?: Creator;

  constructor(readonly handle: Node) {
    super();
  }
}

/** An `ngt-*` element. */
export class ElementNode extends LinkedNode implements Site {
  /** The object of the element or outlet above. */
  target: Instance | null = null;
  root: SceneRoot | null = null;
  /** Its attributes, bindings and parameters. */
  claims: Claim | null = null;
  declare listeners?: Listener | null;
  /** Whether it has been added or attached to its target. */
  connected = false;
  /** The slot it fills in its target, or what its attach function returned. */
  attachment: Claim | (() => void) | null = null;

  constructor(
    readonly tag: string,
    readonly instance: Instance,
    readonly creator: Creator,
  ) {
    super();
  }

  get handle(): Fields {
    return this.instance.object;
  }

  /** Whether the object was made elsewhere, as a primitive's is. */
  get borrowed(): boolean {
    return this.instance.owner !== this;
  }
}

export type TreeNode = DomNode | ElementNode;

/** What the renderer knows about one three.js object, however many elements stand for it. */
export class Instance {
  /** The element that made the object; null for the user's own objects. */
  owner: ElementNode | null = null;
  /** The element that is meant when the object is next named. */
  current: ElementNode | null = null;
  /** The live elements, once there has been more than one. */
  declare sharers?: Set<ElementNode> | null;
  /** Outlets whose content goes into the object. */
  declare guests?: Set<DomNode> | null;
  slots: Slot | null = null;
  /** The claims on it that need no slot so far. */
  soles: Claim | null = null;
  /** The parent whose `children` the renderer put it in, and the element that wants it there. */
  addedTo: Instance | null = null;
  addedBy: ElementNode | null = null;
  /** Puts a primitive that was taken out of a model back into it. */
  declare goHome?: (() => void) | null;
  declare childrenUnsettled?: boolean;
  /** How many live elements stand for the object or have it bound. */
  users = 0;
  disposed = false;
  /** The default geometry and material that three made for it. */
  declare defaults?: object[] | null;
  /** For a geometry: the claims that have it bound or among their arguments. */
  declare holders?: Set<Claim>;
  /** Set on a geometry that is empty until its `[args]` arrive. */
  declare awaitsArgs?: boolean;
  /** Called when it gains or loses a parent or a declared child. */
  declare onRelink?: (() => void) | null;

  constructor(readonly object: Fields) {}

  /** The live elements that stand for the object. */
  elements(): Iterable<ElementNode> {
    return this.sharers ?? (this.current && !this.current.dead ? [this.current] : []);
  }
}
