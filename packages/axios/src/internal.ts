// For Mishap's other packages, which pin this one's exact version. Not public API.
export { wrapAdapter } from './wrap-adapter.ts';
