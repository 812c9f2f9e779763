/** A stronger input, tried where a check fails. */
export interface Alternative<Input> {
  /** Such as "h = 24 cm". */
  readonly text: string;
  readonly input: Input;
}
