/** Node's reason phrases, from each hundred on. */
const PHRASES: Record<number, string> = {
  2: 'OK|Created|Accepted|Non-Authoritative Information|No Content|Reset Content|Partial Content|Multi-Status',
  3: 'Multiple Choices|Moved Permanently|Found|See Other|Not Modified|Use Proxy||Temporary Redirect|Permanent Redirect',
  4:
    'Bad Request|Unauthorized|Payment Required|Forbidden|Not Found|Method Not Allowed|Not Acceptable|' +
    'Proxy Authentication Required|Request Timeout|Conflict|Gone|Length Required|Precondition Failed|' +
    'Payload Too Large|URI Too Long|Unsupported Media Type|Range Not Satisfiable|Expectation Failed|' +
    "I'm a Teapot|||Misdirected Request|Unprocessable Entity|Locked|Failed Dependency|Too Early|" +
    'Upgrade Required||Precondition Required|Too Many Requests||Request Header Fields Too Large',
  5:
    'Internal Server Error|Not Implemented|Bad Gateway|Service Unavailable|Gateway Timeout|' +
    'HTTP Version Not Supported|Variant Also Negotiates|Insufficient Storage|Loop Detected|' +
    'Bandwidth Limit Exceeded|Not Extended|Network Authentication Required',
};

const known: Record<number, string> = { 451: 'Unavailable For Legal Reasons' };

export function reasonPhrase(status: number): string {
  known[status] ??= PHRASES[Math.floor(status / 100)]?.split('|')[status % 100] ?? '';
  return known[status];
}
