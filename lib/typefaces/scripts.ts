// Text is shaped one script at a time. Punctuation and spaces go with the script before them. https://www.unicode.org/reports/tr24/

const SCRIPTS = 'Latin Greek Cyrillic Arabic Hebrew Devanagari Bengali Tamil Thai Hangul'
  .split(' ')
  .map((name) => `\\p{sc=${name}}`);
const NEUTRAL = '\\p{sc=Common}\\p{sc=Inherited}';

let scriptRun: RegExp | undefined;

/** Where each run but the first starts. */
export function scriptChangesIn(text: string): number[] {
  scriptRun ??= new RegExp(
    [
      ...SCRIPTS.map((script) => `${script}[${NEUTRAL}${script}]*`),
      `[^${NEUTRAL}${SCRIPTS.join('')}][^${SCRIPTS.join('')}]*`,
    ].join('|'),
    'gu',
  );
  return Array.from(text.matchAll(scriptRun), ({ index }) => index).slice(1);
}
