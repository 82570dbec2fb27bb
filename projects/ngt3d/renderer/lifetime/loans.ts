// Angular "destroys" projected content whenever the view around its <ng-content> goes, and never tells
// when the view that declared it does. Such content is therefore lent: it dies when its loan ends.
import { DomNode, Loan, type TreeNode } from '../tree/nodes';

/** Makes `node` part of `loan`, or of none. */
export function lend(node: TreeNode, loan: Loan | null): void {
  node.loan?.nodes?.delete(node);
  node.loan = loan;
  if (loan) (loan.nodes ??= new Set()).add(node);
}

/** The loan for the views of a container that is itself projected. */
export function loanOfViews(anchor: TreeNode | null): Loan | null {
  return anchor instanceof DomNode && anchor.loan ? (anchor.lends ??= new Loan()) : null;
}
