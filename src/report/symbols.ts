import { remembered } from '../calc/lists.js';

/** Symbols, numbers and units in LaTeX. */

const GREEK: Readonly<Record<string, string>> = {
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  eps: 'ε',
  zeta: 'ζ',
  eta: 'η',
  theta: 'θ',
  kappa: 'κ',
  lambda: 'λ',
  mu: 'μ',
  nu: 'ν',
  xi: 'ξ',
  rho: 'ρ',
  sigma: 'σ',
  tau: 'τ',
  phi: 'φ',
  chi: 'χ',
  psi: 'ψ',
  omega: 'ω',
  Delta: 'Δ',
  Phi: 'Φ',
  Sigma: 'Σ',
};
const COMMANDS: Readonly<Record<string, string>> = {
  eps: '\\varepsilon',
  phi: '\\varphi',
  cot: '\\cot',
  Ø: '\\text{Ø}',
};

export function textTex(text: string): string {
  return `\\text{${text.replace(/[\\^~`|]/g, ' ').replace(/[_{}%$&#]/g, '\\$&')}}`;
}

/** The symbol without bars and running index: the form under which it is explained. */
export function plainSymbol(symbol: string): string {
  return symbol.replaceAll('|', '').replace(/:.*/, '');
}

function letterTex(word: string): string {
  if (word.endsWith('*')) return `${letterTex(word.slice(0, -1))}^{*}`;
  if (Object.hasOwn(COMMANDS, word)) return COMMANDS[word] as string;
  if (Object.hasOwn(GREEK, word)) return `\\${word}`;
  return /^[A-Za-z]{1,2}'?$|^l\/d$/.test(word) ? word : textTex(word);
}

const written = new Map<string, string>();

/** `sigma_c,perm`, `Delta c_dev`, `|M_Ed|`; what follows a colon is a running index, such as an action's name. */
export function symbolTex(symbol: string): string {
  if (symbol.startsWith('|')) return `\\lvert ${symbolTex(symbol.slice(1, -1))}\\rvert`;
  return remembered(written, symbol, () => {
    const [, base = '', subscript = '', index] = /^([^_:]*)_?([^:]*)(?::(.*))?$/s.exec(symbol) ?? [];
    const greek = subscript.replace(/[A-Za-z]+/g, (word) =>
      Object.hasOwn(GREEK, word) ? (GREEK[word] as string) : word,
    );
    const lower = [greek, index].filter(Boolean).join(',');
    return `${base.split(' ').map(letterTex).join(' ')}${lower ? `_{${textTex(lower)}}` : ''}`;
  });
}

/** Sorts Latin letters before Greek ones, whatever their case. */
export function symbolOrder(symbol: string): string {
  return symbol
    .replace(/^[A-Za-z]+/, (word) => GREEK[word] ?? word)
    .replace('Ø', 'zz')
    .toLowerCase();
}

export function numberTex(digits: string): string {
  return digits.replace('−', '-').replace(',', '{,}');
}

export function unitTex(name: string): string {
  if (name === '') return '';
  if (name === '%') return '~\\%';
  return name === '°' ? '\\text{°}' : `\\text{ ${name.replace(/^1\//, '/')}}`;
}

/** Roughly the number of characters that a formula shows. */
export function visibleLength(tex: string): number {
  return tex.replace(/\\text|\\dfrac|\\left|\\right|[{}_^ ]/g, '').replace(/\\[a-zA-Z]+/g, 'x').length;
}
