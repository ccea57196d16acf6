/** As in `users`, `oauth2`, `ec2Instances` and `v1beta2`. */
const WORD = /^(?:v\d{1,2}[a-z]{0,5}\d?|[a-z]{1,40}(?:\d{1,2}[a-z]{0,20})?|\$[a-z]{1,20}|)$/i;
const HEX = /^(?=.*\d)[\da-f]{6,}$|^[a-f]{10,}$/i;

/** For each letter from a to z, those that commonly follow it in English. */
const FOLLOWERS =
  'bcdfgiklmnprstuvwy aeilorsu acehiklortuy adegilorsuy acdefgilmnpqrstvwxy aefilortu aehinorsu aeiortu abcdefgklmnoprstvz eo eins adefilostuy abeimopsu acdefgiklnorstu abcdfgiklmnoprstuvwx aeiloprstu u abcdegikmnorstuvy acehiklopstuwy acehilorstuy abcdegilmnprst aeio aehinors eipt eps e'.split(
    ' ',
  );

/** Letters alone may be a token too. Words are longer than that, and have vowels. */
function isRandom(word: string): boolean {
  if (word.length < 10) return false;
  const parts = word.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  return word.length < 3 * parts.length || parts.some((part) => /[^aeiouy]{6}|.{25}/i.test(part));
}

/** A token has more changes of case, lone letters and odd pairs of letters than words of its length do. */
function isJumble(text: string): boolean {
  const parts = (text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []).map((part) =>
    part.toLowerCase(),
  );
  const { length } = parts.join('');
  let oddness = (parts.length - 1) / 2;
  for (const part of parts) {
    if (part.length === 1) oddness += 0.5;
    for (let i = 1; i < part.length; i++)
      if (!FOLLOWERS[part.charCodeAt(i - 1) - 97]?.includes(part.charAt(i))) oddness++;
  }
  return length >= 10 && oddness > Math.min(0.3 * length, 3 + 0.12 * length);
}

/** Whether it is made of words, as what a person has named is, and an id or a token is not. */
export const isName = (text: string): boolean =>
  text.length <= 120 &&
  text.split(/[._~:-]/).every((word) => WORD.test(word) && !HEX.test(word) && !isRandom(word)) &&
  !isJumble(text);
