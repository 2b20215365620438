import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { transform, transformSync } from 'esbuild';

const { exports, sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'));

const entries = Object.values(exports)
  .filter((path) => /^\.\/dist\/[^*]+\.js$/.test(path))
  .map((path) => path.replace('./dist/', 'src/').replace(/\.js$/, '.ts'));
const tags = readdirSync('src/elements/tags').map((file) => `src/elements/tags/${file}`);

/** As a user's bundler does, this keeps an import for its own sake only if package.json lists the module. */
const runsOnImport = new RegExp(`(${sideEffects.map((glob) => glob.slice(1).replace('*', '[^/]+')).join('|')})$`);

const clean = { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

const minify = {
  name: 'minify',
  renderChunk: (code) => transform(code, { minify: true, format: 'esm', target: 'es2022' }).then(({ code }) => code),
};

/** Error messages name classes, so each of ours states its name before the minifier takes it away. */
const classNames = {
  name: 'class-names',
  transform(code, id) {
    if (id.includes('node_modules')) return null;
    const classes = this.parse(code).body.filter(({ type }) => type === 'ClassDeclaration');
    const named = (text, { id: { name }, body: { start } }) =>
      `${text.slice(0, start + 1)}static name = '${name}';${text.slice(start + 1)}`;
    return classes.filter(({ superClass }) => superClass).reduceRight(named, code);
  },
};

/** No minifier of scripts looks inside a `css` template. One with an expression in it is left as it is. */
const minifyStyles = {
  name: 'minify-styles',
  renderChunk: (code) =>
    code.replace(
      /(?<![#`])\bcss ?`([^`$\\]*)`/g,
      (_, rules) => `css\`${transformSync(rules, { loader: 'css', minify: true, charset: 'utf8' }).code.trim()}\``,
    ),
};

/** A page with no bundler imports the PDF back end by a fixed name. It shares the main file's classes and fonts. */
const pdfEntry = {
  name: 'pdf-entry',
  buildStart() {
    const id = 'dist/kiva/pdf/index.js';
    const after = ['dist/index.js'];
    this.emitFile({
      type: 'chunk',
      id,
      fileName: 'kiva-pdf.js',
      implicitlyLoadedAfterOneOf: after,
      preserveSignature: 'allow-extension',
    });
  },
};

/** The licences of the packages inside the bundle, which ask to be passed on with it. */
const licences = {
  name: 'licences',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    const folders = new Set(
      modules.flatMap((id) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
    );
    const notices = [...folders].sort().map((folder) => {
      const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const file = readdirSync(folder).find((each) => /^(licen[cs]e|copying)/i.test(each));
      return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : ''}`;
    });
    this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source: `${notices.join('\n\n----\n\n')}\n` });
  },
};

/** For React's server components, which may then use ours as they are. */
const banner = ({ fileName }) => (/^react\/(?!index)/.test(fileName) ? "'use client';" : '');

/** A warning fails the build, unless it is about a dependency. */
function onwarn(warning) {
  const isForeign = (warning.id ?? warning.ids?.[0] ?? '').includes('node_modules');
  if (!isForeign) throw new Error(warning.message);
}

export default [
  // The package: a module for each source file, for bundlers and for Node.
  {
    input: [...entries, ...tags],
    external: (id) => /^(?![./]|src\/|[A-Z]:\\)/.test(id),
    // Else a module that takes one name from a folder's index imports all that the folder does.
    treeshake: { moduleSideEffects: (id) => runsOnImport.test(id.replaceAll('\\', '/')) },
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', banner },
    plugins: [clean, typescript(), minifyStyles],
    onwarn,
  },
  // The bundle: the main entry with its dependencies inside, for a script tag.
  {
    input: { 'enable-elements': 'dist/index.js' },
    output: { dir: 'dist/bundle', chunkFileNames: '[name]-[hash].js' },
    preserveEntrySignatures: 'allow-extension',
    plugins: [nodeResolve({ browser: true }), classNames, pdfEntry, minify, licences],
    onwarn,
  },
];
