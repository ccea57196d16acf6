// The panel is bundled from this file too.
import { isStatement } from '@mishap/adapter';

export function milliseconds(time: number | undefined): string {
  if (time === undefined) return '–';
  if (time >= 1000) return `${+(time / 1000).toFixed(1)} s`;
  return time < 1 ? '<1 ms' : `${time} ms`;
}

/** As in `GET /users/:id`. */
export function nameEndpoint(
  protocol: string,
  { method, path }: { method: string; path: string },
): string {
  if (method === '*') return 'all the others';
  return (protocol === 'point' && path) || isStatement({ method, path })
    ? path
    : `${method} ${path}`.trim();
}

export const kindOf = ({
  protocol,
  isGrpc,
}: {
  protocol: string;
  isGrpc?: boolean | undefined;
}): string => (isGrpc ? 'grpc' : protocol);
