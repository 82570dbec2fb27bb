// Prints a declaration of the built package as users see it.
import ts from 'typescript';

const printer = ts.createPrinter();

/** The TSDoc of a declaration, as one line. */
export function summaryOf(declaration: ts.Declaration): string {
  const docs = ts.getJSDocCommentsAndTags(declaration).filter(ts.isJSDoc);
  return (docs.at(-1)?.getText() ?? '')
    .replace(/^\/\*\*|\*\/$|^\s*\*(?!\/) ?/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function selectorOf(declaration: ts.Declaration): string | undefined {
  return /ɵɵ(?:Component|Directive)Declaration<.+?, "([^"]+)"/.exec(declaration.getText())?.[1];
}

/** A generated directive has hundreds of members, which its own file lists. */
export function isGenerated(declaration: ts.Declaration): boolean {
  return /, an element for |The inputs of a /.test(summaryOf(declaration));
}

export function print(declaration: ts.Declaration): string {
  const text = (node: ts.Node): string =>
    printer.printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile());
  const shown = normalise(ts.isClassDeclaration(declaration) ? publicPart(declaration) : declaration, text);
  return text(ts.setEmitFlags(shown, ts.EmitFlags.NoLeadingComments)).replace(/^declare /, '');
}

function publicPart(declaration: ts.ClassDeclaration): ts.ClassDeclaration {
  const { name, typeParameters, heritageClauses, members } = declaration;
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  const shown = members.filter(
    (member) =>
      !(ts.getCombinedModifierFlags(member) & hidden) && !/^[ɵ#]/.test(member.name?.getText() ?? ''),
  );
  return ts.factory.updateClassDeclaration(
    declaration,
    undefined,
    name,
    typeParameters,
    heritageClauses,
    shown,
  );
}

/** The order of an inferred union, and the alias of its module, differ from one build to the next. */
function normalise(node: ts.Node, text: (node: ts.Node) => string): ts.Node {
  if (ts.isQualifiedName(node)) return node.right;
  const visited = ts.visitEachChild(node, (child) => normalise(child, text), undefined);
  if (!ts.isUnionTypeNode(visited)) return visited;
  return ts.factory.createUnionTypeNode(visited.types.toSorted((a, b) => (text(a) < text(b) ? -1 : 1)));
}
