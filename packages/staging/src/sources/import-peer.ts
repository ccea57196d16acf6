import { createRequire } from 'node:module';
import { join } from 'node:path';

const isMissing = (error: unknown) => /MODULE_NOT_FOUND/.test(Object(error).code);

/** An optional peer, by a name that bundlers do not follow, since most users lack it. */
export function importPeer<Module>(name: string): Promise<Module> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ name)
    .catch((error) => {
      if (!isMissing(error)) throw error;
      // Lambda's own copy is on NODE_PATH, where only `require` looks.
      return createRequire(join(process.cwd(), 'index.js'))(name);
    })
    .catch((error) => {
      throw isMissing(error) ? new Error(`it needs the AWS SDK. Run: npm install ${name}`) : error;
    });
}
