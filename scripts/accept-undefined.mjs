// Under `exactOptionalPropertyTypes`, `bins?: number` refuses `bins={undefined}`. Every option of ours takes it.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const isOptions = (node) =>
  (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) &&
  /(Props|Options|Definition|^Axis|^Reference)$/.test(node.name.text);

const hasUndefined = (node) =>
  ts.isUnionTypeNode(node) && node.types.some(({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword);

/** `Required` would keep the `undefined` that is added here. */
const DEFINED = 'Required<{ [K in keyof $1]: object extends Pick<$1, K> ? Exclude<$1[K], undefined> : $1[K] }>';

/** What follows the name of an optional member, once it takes `undefined`. */
function widened(member) {
  const rest = member.getSourceFile().text.slice(member.questionToken.end, member.type.end);
  // A method's parameters are compared more leniently than a function's, so it stays one.
  if (ts.isMethodSignature(member)) return `: { method${rest} }['method'] | undefined`;
  const isLoose = ts.isFunctionTypeNode(member.type) || ts.isConditionalTypeNode(member.type);
  return isLoose ? `: (${member.type.getText()}) | undefined` : `${rest} | undefined`;
}

/**
 * Adds `| undefined` to the optional members of each type of props or options in these declaration files,
 * inherited ones included. Results keep their exact types, so they still fit the types of those who receive them.
 */
export function acceptUndefined(files) {
  const program = ts.createProgram(files, {
    strict: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.Preserve,
  });
  const checker = program.getTypeChecker();
  const sources = files.map((file) => program.getSourceFile(file));
  const members = new Set(
    sources
      .flatMap(({ statements }) => statements.filter(isOptions))
      .map((node) => checker.getTypeAtLocation(node.name))
      .flatMap((type) => (type.isUnion() ? type.types : [type]))
      .flatMap((type) => type.getProperties())
      .flatMap(({ declarations = [] }) => declarations)
      .filter(
        (member) => member.questionToken && member.type && (ts.isMethodSignature(member) || !hasUndefined(member.type)),
      ),
  );
  for (const source of sources) {
    const own = [...members].filter((member) => member.getSourceFile() === source).sort((a, b) => b.pos - a.pos);
    let text = readFileSync(source.fileName, 'utf8');
    for (const member of own)
      text = text.slice(0, member.questionToken.end) + widened(member) + text.slice(member.type.end);
    writeFileSync(source.fileName, text.replace(/\bRequired<(\w+(<\w+>)?)>/g, DEFINED));
  }
}
