/** Beside this file, in the sources and in every build. */
export const REGISTER_URL: URL = new URL(
  `register${/\.\w+$/.exec(import.meta.url)}`,
  import.meta.url,
);
