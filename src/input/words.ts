import { distance } from 'fastest-levenshtein';
import { maxBy } from '../calc/lists.js';

const SPELLINGS: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };

/** A word without the differences of case, umlaut spelling and separators. */
export function fold(word: string): string {
  if (/^[a-z]*$/.test(word)) return word;
  return word
    .toLowerCase()
    .replace(/[äöüß]/g, (letter) => SPELLINGS[letter] ?? letter)
    .replace(/[\s_-]/g, '');
}

/** The known word that is meant: the same one, or the only one that differs in spelling alone. */
export function recognise<Word extends string>(word: string, known: readonly Word[]): Word | undefined {
  if (known.includes(word as Word)) return word as Word;
  const folded = fold(word);
  const alike = known.filter((candidate) => fold(candidate) === folded);
  return alike.length === 1 ? alike[0] : undefined;
}

/** A remedy for an unknown word: the nearest known one if it is near, else all of them. */
export function suggest(word: string, known: readonly string[]): string {
  if (known.length === 0) return 'Die Angabe streichen.';
  const typed = fold(word.slice(0, 60));
  const nearest = maxBy(known, (candidate) => -distance(typed, fold(candidate)));
  if (distance(typed, fold(nearest)) <= Math.max(1, Math.ceil(typed.length / 3))) return `Ist „${nearest}“ gemeint?`;
  return `Möglich sind: ${known.slice(0, 60).join(', ')}${known.length > 60 ? ' …' : '.'}`;
}
