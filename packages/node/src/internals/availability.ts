import http from 'node:http';
import { Socket } from 'node:net';
import { warn } from '@mishap/core/internal';
import { parserClass } from './http-parser.ts';

let available: boolean | undefined;

/** Whether this runtime has what the files of this folder lean on. It says so once if not. */
export function hasInternals(): boolean {
  if (available !== undefined) return available;
  const parser = parserClass();
  const needed = {
    'Socket._unrefTimer': '_unrefTimer' in Socket.prototype,
    'Socket._handle': '_handle' in Socket.prototype,
    'Socket._writeGeneric': '_writeGeneric' in Socket.prototype,
    'Agent.createSocket': 'createSocket' in http.Agent.prototype,
    'ClientRequest.onSocket': 'onSocket' in http.ClientRequest.prototype,
    'ClientRequest._implicitHeader': '_implicitHeader' in http.ClientRequest.prototype,
    HTTPParser: parser?.kOnHeadersComplete !== undefined && 'initialize' in parser.prototype,
  };
  const missing = Object.entries(needed).flatMap(([name, found]) => (found ? [] : name));
  available = missing.length === 0;
  if (!available)
    warn(
      `node:http and node:net get no faults: Node ${process.version} lacks ${missing.join(', ')}`,
    );
  return available;
}
