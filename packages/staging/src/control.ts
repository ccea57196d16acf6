export {
  type ControlHandler,
  type ControlOptions,
  controlHandler,
} from './control/control-handler.ts';
export { type Control, type StartControlOptions, startControl } from './control/start-control.ts';
