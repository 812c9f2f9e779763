export interface Place {
  /** As it stands in keys: `feld1`, `B.links`. Empty where a position has only one place. */
  readonly id: string;
  /** As it is printed: "Feld 1". */
  readonly name: string;
}

export const WHOLE: Place = { id: '', name: '' };

export function keyOf(...parts: readonly string[]): string {
  return parts.filter((part) => part !== '').join('.');
}
