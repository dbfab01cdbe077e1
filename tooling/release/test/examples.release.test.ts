import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { publishedPackages, root } from '../../scripts/packages.mjs';
import { TestRedis } from '../../testing/src/redis';

const readmes = [
  join(root, 'README.md'),
  ...publishedPackages().map(({ folder }) => join(folder, 'README.md')),
];
const manual = readdirSync(join(root, 'docs')).flatMap((name) =>
  name.endsWith('.md') ? [join(root, 'docs', name)] : [],
);
const blocksOf = (page: string) =>
  [...readFileSync(page, 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map((match) => match[1]);
const nameOf = (page: string) => relative(root, page);

// A project in which every package is installed, as built.
const project = join(root, '.reports/examples');
rmSync(project, { recursive: true, force: true });
mkdirSync(join(project, 'node_modules/@sparsefit'), { recursive: true });
writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
for (const { folder, manifest } of [
  ...publishedPackages(),
  { folder: join(root, 'tooling/plugin-template'), manifest: { name: 'sparsefit-plugin-arctangent' } },
])
  symlinkSync(folder, join(project, 'node_modules', manifest.name), 'junction');
afterAll(() => rmSync(project, { recursive: true, force: true }));

/** One module for a page. Each block sees the blocks before it, and may reuse their names. */
function programOf(page: string): string {
  const top = new Map<string, string>();
  const blocks = blocksOf(page).map((block) =>
    ts.createSourceFile('block.ts', block, ts.ScriptTarget.Latest, true).statements.map((node) => {
      const bindings = ts.isImportDeclaration(node) && node.importClause?.namedBindings?.elements;
      const from =
        bindings &&
        `${node.importClause.isTypeOnly ? 'type ' : ''}{ NAME } from ${node.moduleSpecifier.getText()}`;
      if (bindings)
        for (const each of bindings)
          top.set(each.name.text, `import ${from.replace('NAME', each.getText())};`);
      else if (ts.isImportDeclaration(node) || ts.isModuleDeclaration(node))
        top.set(node.getText(), node.getText());
      else return node.getText().replace(/^export /, '');
      return '';
    }),
  );
  return [
    'export {};',
    ...top.values(),
    ...blocks.map((lines) => `{\n${lines.join('\n')}`),
    '}'.repeat(blocks.length),
  ].join('\n');
}

function write(page: string, ending: string, text: string): string {
  const file = join(project, nameOf(page).replaceAll(/\W/g, '-') + ending);
  writeFileSync(file, text);
  return file;
}

test('every example type-checks against the built declarations', () => {
  const files = [...readmes, ...manual].map((page) => write(page, '.ts', programOf(page)));
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  };
  const given = join(project, 'given.d.ts');
  writeFileSync(given, readFileSync(new URL('given.d.ts', import.meta.url)));
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([...files, given], options));
  expect(files.flatMap((file) => readFileSync(file, 'utf8').match(/^\{$/gm) ?? []).length).toBeGreaterThan(
    readmes.length,
  );
  expect(
    faults.map(
      ({ file, start, messageText }) =>
        `${file && relative(project, file.fileName)}: ${file?.text.slice(start, start + 40).split('\n')[0]}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 300)}`,
    ),
  ).toEqual([]);
});

// The page on plugins makes its own data, so it runs too.
test.each([...readmes.map(nameOf).filter((name) => !/cli/.test(name)), 'docs/plugins.md'])(
  'the example in %s runs',
  async (name) => {
    const page = join(root, name);
    const { outputText } = ts.transpileModule(programOf(page), {
      compilerOptions: { target: 'es2022', module: 'esnext' },
    });
    const redis = outputText.includes('REDIS_URL') ? await new TestRedis().start() : undefined;
    if (redis) onTestFinished(() => redis.remove());
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [write(page, '.js', outputText)], {
      cwd: project,
      env: { ...process.env, REDIS_URL: redis?.url },
    });
    expect({ printed: stdout.length > 0, broken: /NaN|undefined/.test(stdout), stderr }).toEqual({
      printed: true,
      broken: false,
      stderr: '',
    });
  },
);

test('every link between pages leads to a file and a heading that exist', () => {
  const anchors = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...readmes, ...manual, join(root, 'CONTRIBUTING.md')].flatMap((page) =>
    [
      ...readFileSync(page, 'utf8')
        .replace(/^```.*?^```/gms, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, path, anchor]) => {
        const file = path ? join(dirname(page), path) : page;
        return !existsSync(file) || (anchor && !anchors(file).includes(anchor));
      })
      .map(([link]) => `${nameOf(page)}: ${link}`),
  );
  expect(broken).toEqual([]);
});
