// What a user's minifier cannot do to a built package: it does not know which members are private, and the bundler
// has turned each top-level `const` into a `var`.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

/**
 * Every class takes its names from the start of this list, since the same few names compress best. It lacks the
 * letters that a subclass in another package is most likely to use, such as x and y.
 */
const LETTERS = [...'tesroiaclhufdmgvwbMAkINEFSTCLPDOBGqjVUHKJ_$'];

function isPrivate(member: ts.Symbol): boolean {
  const declaration = member.valueDeclaration;
  return (
    declaration !== undefined && (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) !== 0
  );
}

/** Those of the base classes come first, so that a member has the same place in every subclass. */
function privateNames(type: ts.Type): string[] {
  const own = type.getProperties().filter(isPrivate);
  return [...new Set([...(type.getBaseTypes() ?? []).flatMap(privateNames), ...own.map(({ name }) => name)])];
}

function letterOf(member: ts.Symbol | undefined, checker: ts.TypeChecker): string | undefined {
  if (!member || !isPrivate(member)) return undefined;
  const declaration = member.valueDeclaration as ts.Declaration;
  if (!ts.isClassElement(declaration)) return undefined;
  const owner = checker.getTypeAtLocation(declaration.parent);
  const letter = LETTERS.filter((each) => !owner.getProperty(each))[privateNames(owner).indexOf(member.name)];
  if (!letter) throw new Error(`No short name is left for the private member ${member.name}.`);
  return letter;
}

function isArithmetic(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node)) return isArithmetic(node.operand);
  return ts.isBinaryExpression(node)
    ? [node.left, node.right].every(isArithmetic)
    : ts.isNumericLiteral(node);
}

/** The value of a top-level constant that is written in numerals alone. */
function numberOf(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): string | undefined {
  const imported = symbol && symbol.flags & ts.SymbolFlags.Alias;
  const declaration = (imported ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  const { initializer, parent } = declaration;
  const constant = parent.flags & ts.NodeFlags.Const && ts.isSourceFile(parent.parent.parent);
  // Another package's declarations may be stale, and the user may install a later version of it.
  const own = !declaration.getSourceFile().isDeclarationFile;
  return constant && own && initializer && isArithmetic(initializer)
    ? `(${initializer.getText()})`
    : undefined;
}

/** What to write for an identifier, if anything is shorter. */
function replacement(node: ts.Identifier, checker: ts.TypeChecker): string | undefined {
  const parent = node.parent as ts.NamedDeclaration;
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node) {
    const letter = letterOf(checker.getTypeAtLocation(parent.parent).getProperty(node.text), checker);
    return letter && (parent.propertyName ? letter : `${letter}: ${node.text}`);
  }
  const symbol = checker.getSymbolAtLocation(node);
  if (parent.name !== node) return numberOf(symbol, checker);
  return ts.isPropertyAccessExpression(parent) || ts.isClassElement(parent)
    ? letterOf(symbol, checker)
    : undefined;
}

function shortenFile(file: ts.SourceFile, checker: ts.TypeChecker): string {
  let [text, copied] = ['', 0];
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeQueryNode(node)) return;
    const short = ts.isIdentifier(node) && replacement(node, checker);
    if (short) [text, copied] = [text + file.text.slice(copied, node.getStart()) + short, node.end];
    ts.forEachChild(node, visit);
  };
  visit(file);
  return text + file.text.slice(copied);
}

/** The source files under a folder, by path, with a letter for each private member and a value for each named number. */
export function shortenSources(folder: string): Map<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => resolve(folder, file));
  const program = ts.createProgram(paths, {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    strict: true,
  });
  const checker = program.getTypeChecker();
  return new Map(
    paths.map((path) => [path, shortenFile(program.getSourceFile(path) as ts.SourceFile, checker)]),
  );
}
