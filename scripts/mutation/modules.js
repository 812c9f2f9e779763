// Loads the project's TypeScript in this process, so that one module can be exchanged and only its importers run again.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { transform, transformSync } from 'esbuild';

export const requirePackage = createRequire(import.meta.url);

function options(file) {
  return {
    loader: 'ts',
    format: 'cjs',
    sourcefile: file,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
    define: {
      'import.meta.url': JSON.stringify(pathToFileURL(file).href),
      'import.meta.dirname': JSON.stringify(dirname(file)),
    },
  };
}

function factoryOf(file, code) {
  return compileFunction(`'use strict';${code}`, ['module', 'require'], { filename: file });
}

export async function transpile(file, source) {
  return (await transform(source, options(file))).code;
}

export class Modules {
  #factories = new Map();
  #loaded = new Map();
  #importers = new Map();
  #paths = new Map();

  /** `packages` stand in for the installed ones of the same name. */
  constructor(packages) {
    this.packages = packages;
  }

  load(file) {
    if (!this.#loaded.has(file)) {
      if (!this.#factories.has(file)) this.restore(file);
      const module = { exports: {} };
      this.#loaded.set(file, module);
      try {
        this.#factories.get(file)(module, (name) => this.#require(name, file));
      } catch (error) {
        this.forget(file);
        throw error;
      }
    }
    return this.#loaded.get(file).exports;
  }

  /** From here on the file holds this transpiled code. */
  replace(file, code) {
    this.#factories.set(file, factoryOf(file, code));
    this.forget(file);
  }

  restore(file) {
    this.replace(file, transformSync(readFileSync(file, 'utf8'), options(file)).code);
  }

  /** The file and all that import it run again when they are next loaded. */
  forget(file) {
    if (this.#loaded.delete(file)) for (const importer of this.#importers.get(file) ?? []) this.forget(importer);
  }

  forgetAll() {
    this.#loaded.clear();
  }

  #require(name, importer) {
    if (!name.startsWith('.')) return this.packages[name] ?? requirePackage(name);
    const key = `${importer}\n${name}`;
    if (!this.#paths.has(key)) {
      const named = resolve(dirname(importer), name);
      const file = existsSync(named) ? named : named.replace(/\.js$/, '.ts');
      this.#paths.set(key, file);
      this.#importers.set(file, (this.#importers.get(file) ?? new Set()).add(importer));
    }
    return this.load(this.#paths.get(key));
  }
}
