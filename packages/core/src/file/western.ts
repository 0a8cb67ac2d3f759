const MAX_WORDS = 1000;

/** Blanks, quotes, dashes and signs that Western text puts beside a word. */
const PUNCTUATION =
  /[\xa0\xa1\xa7\xa9\xab\xae\xb0\xb7\xbb\xbf\xd7\u2013\u2014\u2018\u2019\u201c\u201d\u2022\u2026\u20ac\u2122]/g;

/** What another encoding's words look like when they are read as Windows-1252. */
const GARBLED: readonly RegExp[] = [
  // Bytes to which it gives no character.
  /[\x80-\x9f]/,
  // No plain letter at all, or a long run with none: Cyrillic, Greek, Hebrew, Arabic, Chinese, Korean.
  /^(?![\xde\xfe].$)(?=.*[\xc0-\xff])[^a-z]{2,}$|[^a-z]{4}/i,
  // A sign among letters: Polish, and the two-byte encodings whose second byte may be a plain letter.
  /[a-z\xc0-\u017e][\xa2-\xac\xaf\xb1\xb3\xb6\xb8\xb9\xbc-\xbe\u0192-\uffff][a-z\xc0-\u017e]/i,
  // Signs side by side, where both bytes of a character are low.
  /([\xa2-\xbe])(?!\1)[\xa2-\xb1\xb4-\xbe]/,
  // Accented capitals in the middle of a word.
  /[a-z][\xc0-\xde]{2}/,
  // The first bytes of Japanese kana.
  /[\u0192\u201a].[\u0192\u201a]/,
];

/** Where another Latin code page has a letter, Windows-1252 often has a sign, which then stands where none belongs. */
const MISPLACED: readonly RegExp[] = [
  // Within a word, any but an apostrophe, a dash or a dot: `Köln` in code page 850.
  /[a-zA-Z\xdf-\xff][¡«»¿“”©®][a-zß-öø-ÿ]/,
  // At its end, one that opens or comes first: `café` in code page 850, `już` and `był` in Windows-1250.
  /[a-zA-Z][‚„‹¡¿¹¤¢ˆ]$|[a-z](?<!m)³$/,
  // At its start, one that closes or comes last, or that goes before a number: `Österreich`, `Łódź`.
  /^(?:[™¹³¯†‡£¥¢¤][a-zß-öø-ÿ]{3}|[™¹³£][ß-öø-ÿ])/,
  // The capitals that take the place of small letters: `Genève` and `não` in code page 850, `idź` in Windows-1250.
  /[a-z][ŠŒŽŸÆ](?![A-Z])/,
];

/** The accented letters of the languages that Windows-1252 can write. A word takes all of its own from one. */
const ALPHABETS: readonly string[] = [
  "àâæçèéêëîïôùûüÿœ", // French
  "áàâãçéêíóôõúü", // Portuguese
  "áàçèéíìïñóòúùü", // Spanish, Catalan, Italian, Gaelic
  "áäèéêëíïóôöúüß", // German, Dutch, Afrikaans, Hungarian
  "åäæéèóòôöøü", // Danish, Norwegian, Swedish
  "áæðéíóöøúýþ", // Icelandic, Faroese
  "äõöšüž", // Finnish, Estonian
  "áäéíóôšúýž", // Czech and Slovak, in part
  "âçîöûü", // Turkish, in part
];

/** In Windows-1250 `příliš` reads as `pøíliš`, and `żółć` as `¿ó³æ`. */
function mixesAlphabets(word: string): boolean {
  const letters = word.toLowerCase().match(/[ß-öø-ÿœšž]/g) ?? [];
  return !ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}

function isGarbled(found: string): boolean {
  const word = found.replace(PUNCTUATION, "");
  return GARBLED.some((rule) => rule.test(word)) || MISPLACED.some((rule) => rule.test(found)) || mixesAlphabets(word);
}

/** The line of the first garbled word, if text that was read as Windows-1252 has too many of them to be Western. */
export function garbledLine(text: string): number | undefined {
  const garbled: number[] = [];
  let count = 0;
  for (const { 0: found, index } of text.matchAll(/[a-zA-Z\x80-\uffff]{1,60}/g)) {
    if (!/[\x80-\uffff]/.test(found)) continue;
    if (isGarbled(found)) garbled.push(index);
    if (++count === MAX_WORDS) break;
  }
  if (garbled.length * 4 <= count) return undefined;
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  while (lineEnd.test(text) && lineEnd.lastIndex <= (garbled[0] ?? 0)) line++;
  return line;
}
