// Writes each story as a module that can be pasted into an app: its imports, its helpers, its args and its markup.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const DATA_NOTE = "// In aquanim's repository, or use your own rows.";

/** The names that a node mentions, other than as properties. */
function mentions(node, names = new Set()) {
  const isProperty = node.parent.name === node && !ts.isShorthandPropertyAssignment(node.parent);
  if (ts.isIdentifier(node) && !isProperty) names.add(node.text);
  ts.forEachChild(node, (child) => void mentions(child, names));
  return names;
}

const boundNames = (name) =>
  ts.isIdentifier(name) ? [name.text] : name.elements.flatMap((element) => boundNames(element.name));

const declaredNames = (statement) =>
  (statement.declarationList?.declarations ?? [statement]).flatMap(({ name }) => (name ? boundNames(name) : []));

/** Reads the object literals of one file, through spreads and references such as `Other.args`. */
function literalReader({ statements }) {
  const declarations = statements.flatMap((statement) => statement.declarationList?.declarations ?? statement);
  function valueOf(node) {
    if (ts.isSatisfiesExpression(node) || ts.isAsExpression(node)) return valueOf(node.expression);
    if (ts.isPropertyAccessExpression(node)) return valueOf(fieldsOf(node.expression)[node.name.text]);
    const declared = ts.isIdentifier(node) && declarations.find(({ name }) => name?.text === node.text);
    return declared?.initializer ? valueOf(declared.initializer) : declared || node;
  }
  function fieldsOf(node) {
    const parts = (node ? valueOf(node).properties : []).map((field) =>
      ts.isSpreadAssignment(field)
        ? fieldsOf(field.expression)
        : { [field.name.getText()]: field.initializer ?? field.name },
    );
    return Object.assign({}, ...parts);
  }
  return { valueOf, fieldsOf };
}

/** Declares what a story's `render` takes from its args. */
function argsCode(parameter, args) {
  if (!parameter) return '';
  const object = (fields) => `{ ${fields.map(([name, value]) => `${name}: ${value.getText()}`).join(', ')} } as const`;
  if (ts.isIdentifier(parameter.name)) return `const ${parameter.name.text} = ${object(Object.entries(args))};`;
  const names = boundNames(parameter.name);
  const rest = Object.entries(args).filter(([name]) => !names.includes(name));
  const valueOf = ({ name, propertyName = name, dotDotDotToken }) =>
    dotDotDotToken ? object(rest) : (args[propertyName.text]?.getText() ?? 'undefined');
  return parameter.name.elements.map((element) => `const ${element.name.text} = ${valueOf(element)};`).join('\n');
}

/** A story's markup with `{...args}` written out as attributes, or undefined if it uses its args in another way. */
function withAttributes(body, args) {
  const attribute = ([name, value]) => {
    if (ts.isStringLiteral(value) && !value.text.includes('"')) return `${name}="${value.text}"`;
    return value.getText() === 'true' ? name : `${name}={${value.getText()}}`;
  };
  let code = body.getText();
  (function visit(node) {
    if (ts.isJsxAttributes(node) && node.getText().includes('{...args}')) {
      const own = node.properties.filter((each) => !(each.name?.text in args)).map((each) => each.getText());
      const given = Object.entries(args).map(attribute).join(' ');
      code = code.replace(node.getText(), () => own.map((text) => (text === '{...args}' ? given : text)).join(' '));
    } else ts.forEachChild(node, visit);
  })(body);
  return /\bargs\b/.test(code) ? undefined : code;
}

/** The imports and declarations of a file that `nodes` need, in the file's order. */
function needsOf(nodes, { statements }) {
  const names = new Set(nodes.flatMap((node) => [...mentions(node)]));
  const helpers = statements.filter((statement) => !statement.modifiers && !ts.isImportDeclaration(statement));
  const used = new Set();
  // A set's iterator also visits what is added on the way.
  for (const name of names) {
    const helper = helpers.find((statement) => declaredNames(statement).includes(name));
    if (!helper) continue;
    used.add(helper);
    mentions(helper, names);
  }
  const imports = statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier: { text } }) => {
    const kept = importClause?.namedBindings.elements.filter(({ name }) => names.has(name.text)) ?? [];
    const from = text.startsWith('#') ? `'./${text.slice(1)}'; ${DATA_NOTE}` : `'${text}';`;
    const list = kept.map((each) => each.getText()).join(', ');
    return list ? `import ${importClause.isTypeOnly ? 'type ' : ''}{ ${list} } from ${from}` : [];
  });
  return [imports.join('\n'), ...helpers.filter((helper) => used.has(helper)).map((helper) => helper.getFullText())];
}

/** The code of each story in a file, by the name of its export. Files with no docs page have none. */
export async function storyCode(path) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  if (file.text.includes('!autodocs')) return {};
  const { valueOf, fieldsOf } = literalReader(file);
  const meta = fieldsOf(file.statements.find(ts.isExportAssignment).expression);
  const stories = file.statements.filter((statement) => statement.modifiers && statement.declarationList);
  const style = { ...(await resolveConfig(path)), parser: 'typescript', printWidth: 100 };
  const code = {};
  for (const { name, initializer } of stories.flatMap(({ declarationList }) => declarationList.declarations)) {
    const story = fieldsOf(initializer);
    const { parameters, body } = valueOf(story.render ?? meta.render ?? meta.component);
    const args = { ...fieldsOf(meta.args), ...fieldsOf(story.args) };
    const inlined = parameters[0]?.name.text === 'args' && withAttributes(body, args);
    const markup = inlined || body.getText();
    const block = ts.isBlock(body) ? markup : `{ return ${markup}; }`;
    const parts = [...needsOf([body, ...Object.values(args)], file), inlined ? '' : argsCode(parameters[0], args)];
    code[name.text] = await format([...parts, `export function Example() ${block}`].join('\n\n'), style);
  }
  return code;
}

/** A Vite plugin that makes that the code which Storybook shows. */
export const showStoryCode = {
  name: 'show-story-code',
  async transform(source, id) {
    if (!id.endsWith('.stories.tsx')) return;
    const lines = Object.entries(await storyCode(id)).map(([name, code]) => {
      const shown = JSON.stringify({ code, language: 'tsx' });
      return `${name}.parameters = { ...${name}.parameters, docs: { ...${name}.parameters?.docs, source: ${shown} } };`;
    });
    return { code: [source, ...lines].join('\n'), map: null };
  },
};
