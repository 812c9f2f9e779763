import type { HelperOptions } from 'handlebars';
import { fixed, significant, utilisation } from '../calc/digits.js';
import { Quantity } from '../calc/quantity.js';
import type { Check, Group } from '../calc/sheet.js';
import type { Piece } from '../input/markdown.js';
import type { Figure } from '../record/figures.js';
import { amountTex } from './latex.js';
import type { Bookmark } from './print-job.js';
import type { ProofView, TopicView } from './proof-view.js';
import { drawFigure } from './svg/index.js';
import { plainSymbol, symbolTex } from './symbols.js';
import { escapeMarkdown, inlineMath, Markup, paragraphs, positionId, printable, slug } from './text.js';
import { userMarkdown } from './user-markdown.js';
import { quantitiesIn, workedBlock } from './worked.js';

const FIGURE_FOLDER = 'statik-abbildungen';

/** What rendering one part of the report gathers besides its text. */
export class Page {
  readonly bookmarks: Bookmark[] = [];
  /** SVG by path, relative to the Markdown. */
  readonly figures = new Map<string, string>();
  readonly symbols = new Set<string>();
  /** The groups that a template has asked for. Each is printed once, where it is first needed. */
  readonly printed = new Set<Group>();

  constructor(
    readonly id: string,
    readonly drawings: Readonly<Record<string, () => Figure | readonly Figure[]>> = {},
    /** Only the checks are printed, without their working. */
    readonly brief = false,
    /** It stands in a chapter, so its bookmarks lie one level deeper. */
    readonly nested = false,
  ) {}
}

function pageOf(args: readonly unknown[]): Page {
  return (args.at(-1) as HelperOptions).data.page;
}

function topicOf(topic: string, options: HelperOptions): TopicView | undefined {
  return options.data.root.themen[topic];
}

/** The arguments, joined: texts are escaped, markup and numbers print as usual. */
function joined(args: readonly unknown[]): string {
  return args
    .slice(0, -1)
    .filter((part) => part !== undefined && part !== null && part !== false)
    .map((part) => (part instanceof Markup ? part.markdown : escapeMarkdown(String(part))))
    .join('');
}

function figures(page: Page, name: string, text: string): string {
  const images = [page.drawings[name]?.() ?? []].flat().map((figure, index) => {
    const path = `${FIGURE_FOLDER}/${page.id}.${slug(name)}${index > 0 ? `-${index + 1}` : ''}.svg`;
    page.figures.set(path, drawFigure(figure));
    return `\n\n![${text}](${path})\n\n`;
  });
  return images.join('');
}

function formula(page: Page, symbol: string, tex: string): Markup {
  page.symbols.add(plainSymbol(symbol));
  return new Markup(inlineMath(tex));
}

/** What templates can call; docs/architecture.md describes each. */
export const HELPERS = {
  rechnung(this: ProofView, id: string, ...args: unknown[]): Markup {
    const page = pageOf(args);
    const blocks = this.groups.flatMap((group) => {
      if (group.id !== id || page.printed.has(group)) return [];
      page.printed.add(group);
      const lines = group.lines.filter(({ kind }) => !page.brief || kind === 'check');
      for (const { symbol } of lines.flatMap(quantitiesIn)) page.symbols.add(plainSymbol(symbol));
      return lines.length > 0 ? [workedBlock(group, lines, joined(args))] : [];
    });
    return new Markup(blocks.join(''));
  },

  orte: (topic: string, options: HelperOptions): readonly ProofView[] => topicOf(topic, options)?.orte ?? [],
  massgebend: (topic: string, options: HelperOptions): readonly ProofView[] =>
    topicOf(topic, options)?.massgebend ?? [],
  tabelle: (topic: string, options: HelperOptions): boolean => topicOf(topic, options)?.tabelle ?? false,

  bei: (place: string, topic: string, options: HelperOptions): ProofView | undefined =>
    topicOf(topic, options)?.orte.find(({ id }) => id === place),

  ueberschrift(level: number, ...args: unknown[]): Markup {
    const page = pageOf(args);
    const title = printable(args.slice(0, -1).join(''));
    const id = page.bookmarks.some((each) => each.id === page.id) ? `${page.id}--${page.bookmarks.length}` : page.id;
    page.bookmarks.push({ id, title, level: level + Number(page.nested), listed: level === 1 });
    return new Markup(`\n\n${'#'.repeat(level + 1)} <a id="${id}"></a>${escapeMarkdown(title)}\n\n`);
  },

  /** Comes before the heading of the chapter's first position. */
  kapitel(title: string, options: HelperOptions): Markup {
    const page = pageOf([options]);
    const id = `kapitel-${page.id}`;
    page.bookmarks.push({ id, title: printable(title), level: 1, listed: true });
    return new Markup(`<!-- .kapitel -->\n# <a id="${id}"></a>${escapeMarkdown(title)}\n\n`);
  },

  abbildung: (name: string, ...args: unknown[]): Markup => new Markup(figures(pageOf(args), name, joined(args))),

  eigenerText(pieces: readonly Piece[], options: HelperOptions): Markup {
    return new Markup(`${userMarkdown(pieces, (name, text) => figures(pageOf([options]), name, text))}\n\n`);
  },

  /** A table cell: the number in the unit of the column's head, or a dash. */
  zahl(value: unknown, unitName: string, decimals: unknown): Markup {
    if (!(value instanceof Quantity)) return new Markup('–');
    const { amount, typed } = value.to(unitName);
    return new Markup(typeof decimals === 'number' ? fixed(amount, decimals) : (typed ?? significant(amount)));
  },

  zeichen(symbol: string, ...args: unknown[]): Markup {
    return formula(pageOf(args), symbol, symbolTex(symbol));
  },

  wert(value: Quantity, ...args: unknown[]): Markup {
    return formula(pageOf(args), value.symbol, `${symbolTex(value.symbol)} = ${amountTex(value)}`);
  },

  eta(check: Check | undefined): Markup {
    if (!check) return new Markup('–');
    const eta = utilisation(check.eta, check.holds);
    return new Markup(check.holds ? eta : `***${eta}***`);
  },

  urteil(holds: boolean): Markup {
    return new Markup(holds ? 'erfüllt' : '***nicht erfüllt***');
  },

  balken({ eta }: Check): Markup {
    const share = eta >= 0 ? Math.min(1, eta) : 0;
    const full = Math.round(10 * share);
    return new Markup(`<!-- ${Math.round(100 * share)} % -->${'█'.repeat(full)}${'░'.repeat(10 - full)}`);
  },

  verweis: (pos: string): Markup => new Markup(`[Pos. ${escapeMarkdown(pos)}](#${positionId(pos)})`),

  absaetze(text: string): Markup {
    return new Markup(`\n\n${paragraphs(text)}\n\n`);
  },

  verbunden(...args: unknown[]): Markup {
    return new Markup(joined(args));
  },

  liste(items: readonly unknown[]): Markup {
    return new Markup(items.map((item) => escapeMarkdown(String(item))).join(', '));
  },

  index: (symbol: string, name: string): string => `${symbol}:${name}`,
  kennung: (name: string, place: string): string => `${name}-${place}`,
  wenn: (condition: unknown, text: string): string => (condition ? text : ''),
  gleich: (one: unknown, other: unknown): boolean => one === other,
  oder: (...args: unknown[]): unknown =>
    args.slice(0, -1).find((value) => (Array.isArray(value) ? value.length > 0 : value)),
};
