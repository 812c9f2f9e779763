/** What the report hands to the printer. */

/** Where an element id ended up in the finished PDF. */
export interface PageOf {
  /** The page number in the head, such as `D1-3`. */
  readonly label: string;
  /** The running sheet number, from 1. */
  readonly sheet: number;
}

export interface Pagination {
  readonly sheets: number;
  /** Holds the id of every bookmark. */
  readonly pages: ReadonlyMap<string, PageOf>;
}

export interface Bookmark {
  /** Id of an element in the part's HTML, unique in the whole report: ASCII letters, digits, `-` and `_`. */
  readonly id: string;
  readonly title: string;
  /** 1 is outermost. */
  readonly level: number;
  /** It stands in the contents. */
  readonly listed?: boolean;
}

/** Pages of another PDF that follow a part. */
export interface Annex {
  readonly pdf: Uint8Array;
  /** From 1; all unless named. */
  readonly pages: readonly number[] | undefined;
  refuse(cause: string, remedy: string): Error;
  /** Warns, and gives the HTML that says the same in the part. */
  note(cause: string, remedy: string): string;
}

/** A run of pages that is printed on its own and counts its pages from 1. */
export interface PrintPart {
  /** Prefix of the page numbers: `D1` gives D1-1, D1-2 … */
  readonly label: string;
  /** Plain text for the page head, such as "Pos. D1 Decke über EG". */
  readonly caption: string;
  /** The title sheet has the foot but no head. */
  readonly headless?: boolean;
  readonly bookmarks: readonly Bookmark[];
  /** Whether `html` reads the pagination, as the title sheet and the contents do. */
  readonly paginated?: boolean;
  /** The part's body. Links of the form `href="#id"` may point at bookmarks of other parts. */
  html(pagination: Pagination): string;
}

export interface PrintJob {
  readonly title: string;
  readonly number?: string;
  readonly author?: string;
  /** ISO date, from the project. Without it the PDF carries no date at all. */
  readonly date?: string;
  /** Revision index: at most 8 ASCII letters, digits, dots or hyphens. */
  readonly index?: string;
  /** Program and version, for the metadata. */
  readonly program: string;
  /** The whole stylesheet, fonts and page frame included. */
  readonly css: string;
  readonly parts: readonly PrintPart[];
  /** By the label of the part that each follows. */
  readonly annexes?: ReadonlyMap<string, Annex | undefined>;
}
