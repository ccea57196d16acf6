// Built beside the preload, which registers it under `mishap explore`.
export { initialize, load } from '@mishap/explore/probe/edits/loader-hooks';
