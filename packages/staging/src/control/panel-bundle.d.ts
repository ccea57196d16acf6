// panel-bundle.js is built from ../panel by tooling/build-panel.ts.
export declare const SCRIPT: string;
export declare const STYLE: string;
