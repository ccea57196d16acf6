export { type ControlHandler, type ControlOptions, controlHandler } from './control-handler.ts';
export { type Control, type StartControlOptions, startControl } from './start-control.ts';
