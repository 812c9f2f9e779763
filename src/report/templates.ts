import Handlebars from 'handlebars';
import { significant } from '../calc/digits.js';
import { remembered } from '../calc/lists.js';
import { Quantity } from '../calc/quantity.js';
import { InputError, type Problem } from '../input/problem.js';
import type { Office } from '../project/office.js';
import { HELPERS, type Page } from './helpers.js';
import { checkFormulas, faultIn, type OfficeTemplate, officeTemplates, standsIn } from './office-templates.js';
import { divideWideTables } from './tables.js';
import { BUILT_IN_FILES, builtInText } from './template-files.js';
import { escapeMarkdown, Markup } from './text.js';

type Loc = hbs.AST.SourceLocation;

function call(helper: string, params: readonly object[], loc: Loc): hbs.AST.SubExpression {
  const path = { type: 'PathExpression', data: false, depth: 0, parts: [helper], original: helper, loc };
  return { type: 'SubExpression', path, params, loc } as hbs.AST.SubExpression;
}

/** Sends whatever a template prints through `print`. Handlebars' own escaping is for HTML and cannot be replaced. */
class Escaper extends Handlebars.Visitor {
  override MustacheStatement(node: hbs.AST.MustacheStatement): void {
    const { path, params, hash, loc } = node;
    const value = params.length > 0 || hash ? { type: 'SubExpression', path, params, hash, loc } : path;
    Object.assign(node, { path: call('print', [], loc).path, params: [value], hash: undefined, escaped: false });
  }
}

/** Makes each statement tell its line before it reads anything, since most of Handlebars' errors name none. */
class Tracer extends Handlebars.Visitor {
  override MustacheStatement({ params }: { params: hbs.AST.Expression[] }): void {
    if (params[0]) params[0] = traced(params[0]);
  }

  override BlockStatement(node: hbs.AST.BlockStatement): void {
    this.MustacheStatement(node);
    super.BlockStatement(node);
  }

  override PartialStatement(node: hbs.AST.PartialStatement): void {
    const { name } = node;
    if ('path' in name) node.name = traced(name);
    else if (!name.data) node.name = traced({ ...name, type: 'StringLiteral', value: name.original } as hbs.AST.Node);
  }
}

function traced(value: hbs.AST.Node): hbs.AST.SubExpression {
  return call('traced', [call('reached', [], value.loc), value], value.loc);
}

function print(value: unknown, { loc }: { loc: Loc }): string {
  if (value instanceof Markup) return value.markdown;
  if (typeof value === 'number') return significant(value);
  if (typeof value === 'string' || value instanceof Quantity) return escapeMarkdown(String(value));
  throw new TypeError(`${loc.source}:${loc.start.line}: nothing to print`);
}

const engine = Handlebars.create();
engine.registerHelper({ ...HELPERS, print });

function compile(name: string, own: OfficeTemplate | undefined): Handlebars.TemplateDelegate {
  const srcName = `${name}.hbs`;
  const program = engine.parseWithoutProcessing(own?.text ?? builtInText(srcName), { srcName });
  new Escaper().accept(program);
  if (own) new Tracer().accept(program);
  return engine.compile(program, { strict: true, preventIndent: true });
}

/** Compiling costs many times what filling does, so ours are compiled once for all reports. */
const compiled = {
  ours: new Map<string, Handlebars.TemplateDelegate>(),
  theirs: new WeakMap<OfficeTemplate, Handlebars.TemplateDelegate>(),
};

function templateOf(name: string, own: OfficeTemplate | undefined): Handlebars.TemplateDelegate {
  const make = (): Handlebars.TemplateDelegate => compile(name, own);
  return own ? remembered(compiled.theirs, own, make) : remembered(compiled.ours, name, make);
}

/** A template that is being filled, and the line it has come to. */
interface Step {
  readonly name: string;
  readonly own: OfficeTemplate | undefined;
  line: number;
}

export interface Filled {
  readonly markdown: string;
  readonly page: Page;
  /** For each of the office's templates that gave way to ours. */
  readonly warnings: readonly Problem[];
}

/** The templates, each under its name. An office's own come first. */
export class Templates {
  private readonly helpers: Handlebars.RuntimeOptions['helpers'];
  private readonly partials: Record<string, Handlebars.TemplateDelegate> = {};
  /** Outermost first. An error leaves it as it was, so that it tells where the error arose. */
  private steps: Step[] = [];
  private setAside = new Map<string, Problem>();

  constructor(office?: Office) {
    this.helpers = {
      reached: ({ loc }: { loc: Loc }) => Object.assign(this.steps.at(-1) ?? {}, { line: loc.start.line }),
      traced: (_: unknown, value: unknown) => value,
    };
    const theirs = officeTemplates(office);
    const ours = [...BUILT_IN_FILES.keys()].flatMap((file) => (file.endsWith('.hbs') ? file.slice(0, -4) : []));
    for (const name of [...ours, ...theirs.keys()])
      this.partials[name] = (context: unknown, options) => {
        const own = this.setAside.has(name) ? undefined : theirs.get(name);
        this.steps.push({ name, own, line: 1 });
        const text = templateOf(name, own)(context, options);
        if (own) checkFormulas(own, text);
        this.steps.pop();
        return text;
      };
  }

  /** Where an office's copy fails, all begins again on a new page, with our template in the place of that copy. */
  fill(name: string, context: object, newPage: () => Page): Filled {
    const template = this.partials[name] as Handlebars.TemplateDelegate;
    const { helpers, partials } = this;
    this.setAside = new Map();
    for (;;) {
      this.steps = [];
      const page = newPage();
      try {
        const text = template(context, { data: { page }, helpers, partials }).replace(/\n{3,}/g, '\n\n');
        return { page, markdown: divideWideTables(`${text.trim()}\n`), warnings: [...this.setAside.values()] };
      } catch (error) {
        this.giveWay(error);
      }
    }
  }

  private giveWay(error: unknown): void {
    const at = this.steps.findLastIndex(({ own }) => own);
    const [faulty, called] = this.steps.slice(at);
    if (!faulty?.own || error instanceof InputError) throw error;
    const fault = faultIn(faulty.own, faulty.line, error, called?.name);
    const copy = this.steps.findLast(({ own }) => own?.dispensable);
    if (!copy) throw new InputError([fault]);
    this.setAside.set(copy.name, standsIn(copy.name, fault));
  }
}
