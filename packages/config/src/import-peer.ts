/** An optional peer, by a name that bundlers do not follow, since most users lack it. */
export function importPeer<Module>(name: string): Promise<Module> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ name).catch((error) => {
    if (!/MODULE_NOT_FOUND/.test(error?.code)) throw error;
    throw new Error(`it needs the AWS SDK. Run: npm install ${name}`);
  });
}
