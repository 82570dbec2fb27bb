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

/** `publicName` gives the name that users know a thing by, which need not be the one it was declared with. */
export function print(declaration: ts.Declaration, publicName: (name: ts.Identifier) => string): string {
  const text = (node: ts.Node): string =>
    printer.printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile());
  // The order of an inferred union, and the alias of its module, differ from one build to the next.
  const normalise = (node: ts.Node): ts.Node => {
    if (ts.isQualifiedName(node)) return normalise(node.right);
    if (ts.isIdentifier(node)) {
      const name = publicName(node);
      return name === node.text ? node : ts.factory.createIdentifier(name);
    }
    const visited = ts.visitEachChild(node, normalise, undefined);
    if (!ts.isUnionTypeNode(visited)) return visited;
    return ts.factory.createUnionTypeNode(visited.types.toSorted((a, b) => (text(a) < text(b) ? -1 : 1)));
  };
  const shown = normalise(ts.isClassDeclaration(declaration) ? publicPart(declaration) : declaration);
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
