export { chaosFetch, type FetchOptions, patchFetch } from './chaos-fetch.ts';
