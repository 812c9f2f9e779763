import { join } from 'node:path';
import Handlebars from 'handlebars';
import { significant } from '../calc/digits.js';
import { Quantity } from '../calc/quantity.js';
import { InputError } from '../input/problem.js';
import type { Office } from '../project/office.js';
import { HELPERS, type Page } from './helpers.js';
import { divideWideTables } from './tables.js';
import { builtInFiles, officePaths, templateText } from './template-files.js';
import { escapeMarkdown, Markup } from './text.js';

/** Sends whatever a template prints through `print`. Handlebars' own escaping is for HTML and cannot be replaced. */
class Escaper extends Handlebars.Visitor {
  override MustacheStatement(node: hbs.AST.MustacheStatement): void {
    const { path, params, hash, loc } = node;
    const value = params.length > 0 || hash ? { type: 'SubExpression', path, params, hash, loc } : path;
    const print = { type: 'PathExpression', data: false, depth: 0, parts: ['print'], original: 'print', loc };
    Object.assign(node, { path: print, params: [value], hash: undefined, escaped: false });
  }
}

function print(value: unknown, { loc }: { loc: hbs.AST.SourceLocation }): string {
  if (value instanceof Markup) return value.markdown;
  if (typeof value === 'number') return significant(value);
  if (typeof value === 'string' || value instanceof Quantity) return escapeMarkdown(String(value));
  throw new TypeError(`${loc.source}:${loc.start.line}: nothing to print`);
}

/** The templates, each under its name without the ending, compiled when first used. An office's own come first. */
export class Templates {
  private readonly engine = Handlebars.create();

  constructor(office?: Office) {
    this.engine.registerHelper({ ...HELPERS, print });
    const paths = officePaths(office);
    for (const file of [...builtInFiles().keys(), ...paths.keys()].filter((name) => name.endsWith('.hbs'))) {
      const path = paths.get(file);
      const own = office && path && join(office.folder, path);
      let compiled: Handlebars.TemplateDelegate | undefined;
      this.engine.registerPartial(file.slice(0, -4), (context: unknown, options) => {
        try {
          compiled ??= this.compile(templateText(file, office), file);
          return compiled(context, options);
        } catch (error) {
          throw own && !(error instanceof InputError) ? templateError(own, error) : error;
        }
      });
    }
  }

  render(name: string, context: object, page: Page): string {
    const template = this.engine.partials[name] as Handlebars.TemplateDelegate;
    return divideWideTables(
      `${template(context, { data: { page } })
        .replace(/\n{3,}/g, '\n\n')
        .trim()}\n`,
    );
  }

  private compile(text: string, srcName: string): Handlebars.TemplateDelegate {
    const program = this.engine.parseWithoutProcessing(text, { srcName });
    new Escaper().accept(program);
    return this.engine.compile(program, { strict: true, preventIndent: true });
  }
}

function templateError(file: string, error: unknown): InputError {
  const [detail = ''] = String((error as Error).message).split('\n');
  const line = Number(/(?:line |\.hbs:| - )(\d+)/.exec(detail)?.[1] ?? 1);
  const cause = /nothing to print/.test(detail)
    ? 'Die Vorlage druckt einen Wert, den es hier nicht gibt.'
    : `Die Vorlage ist fehlerhaft (${detail}).`;
  return new InputError([
    { file, line, column: 1, cause, remedy: 'Mit der mitgelieferten Vorlage gleichen Namens vergleichen.' },
  ]);
}
