// Shared by Mishap's own packages, which pin each other's exact version. Not public API.
export { patchUndici } from './patch-undici.ts';
