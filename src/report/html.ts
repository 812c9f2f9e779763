import { textOf } from '../input/file.js';
import type { Office } from '../project/office.js';
import type { Project } from '../project/project.js';
import type { Chapter } from './chapter.js';
import { fontFaces } from './fonts.js';
import { builtInText } from './template-files.js';
import { escapeHtml, printable } from './text.js';

/** A page of the report loads nothing and runs nothing. */
export const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:";

function stylesheet(medium: string, office: Office | undefined): string {
  const files = ['bericht.css', medium, ...(office?.files.has('buero.css') ? ['buero.css'] : [])];
  const texts = files.map((file) => {
    const own = office?.files.get(file);
    return own ? textOf(own) : builtInText(file);
  });
  return fontFaces() + texts.join('\n').replaceAll('</', '<\\/');
}

export function printStylesheet(office?: Office): string {
  return stylesheet('seite.css', office);
}

export function navigation(chapters: readonly Chapter[]): string {
  const entries = chapters.flatMap(({ bookmarks }) => bookmarks.filter(({ listed }) => listed));
  return entries
    .map(({ id, title, level }) => `<a href="#${id}" class="ebene${level}">${escapeHtml(title)}</a>`)
    .join('\n');
}

/** One file that needs nothing else and runs nothing. Only the live preview passes a `head` of its own. */
export function htmlPage(
  project: Project | undefined,
  chapters: readonly Chapter[],
  head = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
): string {
  return [
    '<!doctype html>',
    `<html lang="de"><head><meta charset="utf-8">${head}`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(printable(project?.particulars.titel ?? 'statik'))}</title>`,
    `<style>${stylesheet('bildschirm.css', project?.office)}</style></head><body>`,
    `<nav aria-label="Inhalt">${navigation(chapters)}</nav>`,
    `<main>${chapters.map((chapter) => chapter.html()).join('')}</main>`,
    '</body></html>\n',
  ].join('\n');
}
