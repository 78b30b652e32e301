import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

/**
 * Writes the .d.ts files of `entries`, and of all that they import, into `out`, laid out like packages/.
 * `sources` gives the file behind each `@souk/…` import, which becomes a relative one.
 */
export function writeDeclarations({ entries, sources, out }) {
  const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
  const program = ts.createProgram(entries, {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, '.', resolve('tsconfig.base.json')).options,
    paths: Object.fromEntries(Object.entries(sources).map(([name, file]) => [name, [resolve(file)]])),
    rootDir: resolve('packages'),
    outDir: out,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const { diagnostics } = program.emit(undefined, (file, text) => {
    const pathTo = (name) => `./${relative(dirname(file), join(out, relative('packages', sources[name])))}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(
      file,
      text.replace(/['"](@souk\/[\w/-]+)['"]/g, (_, name) => `'${pathTo(name)}'`),
    );
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}
