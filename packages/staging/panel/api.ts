export interface ApiError extends Error {
  status: number;
  problems?: { line: number; column: number; message: string }[];
}

export interface Request {
  body?: string | undefined;
  /** The versions that an edit may be made on. */
  version?: string | string[] | undefined;
  signal?: AbortSignal;
}

const KEY = 'mishap-token';

export function saveToken(token: string): void {
  sessionStorage.setItem(KEY, token);
}

/** Moves a token out of the address bar, where it would end up in screenshots and bookmarks. */
export function adoptToken(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (!token) return;
  saveToken(token);
  history.replaceState(null, '', location.pathname);
}

export async function call(
  method: string,
  path: string,
  { body, version, signal }: Request = {},
): Promise<Response> {
  const token = (sessionStorage.getItem(KEY) ?? '').replace(/[^!-~]/g, '');
  const headers = {
    authorization: `Bearer ${token}`,
    ...(version && { 'if-match': `"${[version].flat().join('", "')}"` }),
  };
  const response = await fetch(`${location.pathname.replace(/\/$/, '')}/api/${path}`, {
    method,
    headers,
    body,
    signal,
  });
  if (response.ok) return response;
  const { error = response.statusText, problems } = await response.json().catch(() => ({}));
  throw Object.assign(new Error(error), { status: response.status, problems });
}

/** By its name, and by its position in case others have that name. */
export const rulePath = (name: string, position: number): string =>
  `rules/@${position}?${new URLSearchParams({ name })}`;

export async function download(path: string, name: string): Promise<void> {
  const href = URL.createObjectURL(await (await call('GET', path)).blob());
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

export const read = async <T>(...args: Parameters<typeof call>): Promise<T> =>
  (await call(...args)).json();
