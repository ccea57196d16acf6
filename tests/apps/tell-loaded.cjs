// A preload that prints, as its process ends, the files and the modules of Node's that were loaded.
const files = [];
require('node:module').registerHooks({
  load(url, context, next) {
    if (url.startsWith('file:')) files.push(url.split('/dist/').at(-1));
    return next(url, context);
  },
});
process.on('exit', () => {
  const builtins = process.moduleLoadList.map((entry) => entry.replace('NativeModule ', ''));
  require('node:fs').writeFileSync(process.env.LOADED, JSON.stringify({ files, builtins }));
});
