// Angular "destroys" projected content whenever the view around its <ng-content> goes, and never tells
// when the view that declared it does. Such content is therefore lent: it dies when its loan ends.
//
// Nor does Angular say what is projected. It appends each node as it makes it, except the roots of a view
// and the content of a component, so those two have to be told apart by who places them first.
import { DomNode, ElementNode, Loan, type TreeNode } from '../model/nodes';
import { domNodeFor } from '../model/records';
import type { Creator } from '../model/types';

/** Works out which of the nodes that one renderer makes are projected. */
export class Lender {
  /** What is projected into this renderer's component. */
  readonly content = new Loan();
  /** The content of the latest component in this template. A new node may turn out to be part of it. */
  openContent: Loan | null = null;
  /** The loan for the view that is being inserted. */
  private viewLoan: Loan | null = null;
  /** The roots of the view that is being made. */
  private roots: (ElementNode | Node)[] | null = null;

  /** `opener` belongs to the template around the component, and is kept until the component's own begins. */
  constructor(
    private readonly creator: Creator,
    private opener: Lender | null,
  ) {
    if (opener) opener.openContent = this.content;
  }

  begin(): void {
    if (this.opener?.openContent === this.content) this.opener.openContent = null;
    this.opener = null;
  }

  made(made: ElementNode | Node): void {
    if (this.openContent) lend(this.nodeFor(made), this.openContent);
    else (this.roots ??= []).push(made);
  }

  /** Angular is about to insert a view at `anchor`, or would if that were shown anywhere. */
  inserting(anchor: TreeNode | null): void {
    this.viewLoan = loanOfViews(anchor);
    if (this.viewLoan) for (const root of this.roots ?? []) lend(this.nodeFor(root), this.viewLoan);
    this.roots = null;
  }

  /** A node that its own template places is not projected, unless it is a view in a projected container. */
  placed(handle: object, node: TreeNode | null, inView: boolean): void {
    const latest = this.roots?.at(-1);
    if (latest === handle || latest === node) this.roots?.pop();
    if (!node?.unplaced) return;
    node.unplaced = false;
    if (node.creator === this.creator) lend(node, inView ? this.viewLoan : null);
  }

  private nodeFor(made: ElementNode | Node): TreeNode {
    return made instanceof ElementNode ? made : Object.assign(domNodeFor(made), { creator: this.creator });
  }
}

function lend(node: TreeNode, loan: Loan | null): void {
  if (!loan && !node.loan) return;
  node.loan?.nodes?.delete(node);
  node.loan = loan;
  if (loan) (loan.nodes ??= new Set()).add(node);
}

/** The views of a projected container die with its anchor. */
function loanOfViews(anchor: TreeNode | null): Loan | null {
  return anchor instanceof DomNode && anchor.loan ? (anchor.lends ??= new Loan()) : null;
}
