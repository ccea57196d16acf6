import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';
import { patchMethod } from '@mishap/adapter';

/** Gives the code that is to run in place of a file's. `format` is `'wrapped'` for code that a test runner has wrapped. */
export type SourceEditor = (
  code: string,
  file: string,
  format: 'commonjs' | 'module' | 'wrapped',
) => string;

type Loaded = {
  format?: string | null | undefined;
  source?: string | ArrayBuffer | NodeJS.TypedArray | undefined;
};

/** An ES module as a hook has loaded it, edited. */
export function editedModule<T extends Loaded>(url: string, loaded: T, edit: SourceEditor): T {
  const { format, source } = loaded;
  if (!source || !url.startsWith('file:') || !format?.startsWith('module')) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source as Uint8Array);
  const edited = edit(code, fileURLToPath(url), 'module');
  return edited === code ? loaded : { ...loaded, source: edited };
}

const fileOf = (options: unknown) => {
  const { filename, identifier } =
    typeof options === 'string' ? { filename: options, identifier: '' } : Object(options);
  const name = `${filename || identifier || ''}`;
  return name.startsWith('file:') ? fileURLToPath(name) : name;
};

/**
 * Has `edit` see all code before it runs: what Node loads, and what Jest and Vitest compile themselves.
 * `hooks` is a module that does the same on the loader's thread, with `data` for its `initialize`.
 */
export function editSources(edit: SourceEditor, hooks: URL, data: unknown): void {
  // No public hook sees CommonJS in Node 20, or after a transpiler has.
  type Compiling = {
    _compile(this: unknown, code: string, file: string, format?: string): unknown;
  };
  patchMethod(
    Module.prototype as unknown as Compiling,
    '_compile',
    (compile) =>
      function (code, file, ...format) {
        return compile.call(
          this,
          edit(code, file, format[0]?.startsWith('module') ? 'module' : 'commonjs'),
          file,
          ...format,
        );
      },
  );

  const edited = (code: string, options: unknown) =>
    fileOf(options) ? edit(code, fileOf(options), 'wrapped') : code;
  patchMethod(
    vm,
    'runInThisContext',
    (run) => (code, options) => run(edited(code, options), options),
  );
  patchMethod(
    vm,
    'compileFunction',
    (compile) => (code, names, options) => compile(edited(code, options), names, options),
  );
  for (const name of ['Script', 'SourceTextModule'] as const) {
    if (!vm[name]) continue;
    const construct: ProxyHandler<typeof vm.Script>['construct'] = (
      Real,
      [code, options],
      target,
    ) => Reflect.construct(Real, [edited(code, options), options], target);
    Reflect.set(vm, name, new Proxy(vm[name] as typeof vm.Script, { construct }));
  }

  // Before this, a hook on the main thread broke the loaders of tsx and the like.
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > 24 || (major === 24 && minor >= 12))
    Module.registerHooks({
      load: (url, context, next) => editedModule(url, next(url, context), edit),
    });
  else Module.register(hooks, { data });
}
