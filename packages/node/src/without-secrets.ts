/** What a user gave as a URL, for a message. Its credentials and its query may be secrets. */
export function withoutSecrets(given: string): string {
  // It may be mistyped, so it is not parsed.
  const isUrl = /^\W*\w\w+:|\?\w+=/.test(given);
  return isUrl ? given.replace(/(?<=^\W*\w\w+:).*@/, '//…@').replace(/\?.*/s, '?…') : given;
}
