import http from 'node:http';
import https from 'node:https';
import { PassThrough } from 'node:stream';

export function openNodeUpload(start) {
  const upload = new PassThrough().on('error', () => {});
  upload.write(start);
  return upload;
}

export function newAgents() {
  return { http: new http.Agent({ keepAlive: true }), https: new https.Agent({ keepAlive: true }) };
}

export function destroyAgents(agents) {
  agents.http.destroy();
  agents.https.destroy();
}
