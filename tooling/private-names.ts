import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

function isOnThis(node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node)) return node.expression.kind === ts.SyntaxKind.ThisKeyword;
  const declaration = node.parent.parent;
  return ts.isVariableDeclaration(declaration) && declaration.initializer?.kind === ts.SyntaxKind.ThisKeyword;
}

/**
 * Matches the private members of the classes under a folder, which a user's minifier cannot know that it may shorten.
 * A name is left out if it is ever a property of anything but `this`.
 */
export function privateNames(folder: string): RegExp {
  const own = new Set<string>();
  const shared = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isClassElement(node) && node.name) {
      const hidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
      (hidden ? own : shared).add(node.name.getText());
    } else if ((ts.isTypeElement(node) || ts.isObjectLiteralElement(node)) && node.name)
      shared.add(node.name.getText());
    else if (ts.isStringLiteral(node)) shared.add(node.text);
    else if (ts.isPropertyAccessExpression(node) && !isOnThis(node)) shared.add(node.name.text);
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !isOnThis(node))
      shared.add((node.propertyName ?? node.name).getText());
    ts.forEachChild(node, visit);
  };
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.ts')) continue;
    visit(ts.createSourceFile(file, readFileSync(join(folder, file), 'utf8'), ts.ScriptTarget.Latest, true));
  }
  return new RegExp(`^(${[...own].filter((name) => !shared.has(name)).join('|')})$`);
}
