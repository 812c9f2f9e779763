import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { afterEach, expect, test, vi } from 'vitest';
import { replaceAll } from '../../src/output/files.js';
import { folderWith } from '../support/cli.js';
import { contents, OLD } from './support.js';

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

const NEW = new Map([
  ['statik.md', 'neu'],
  ['bilder/neu.svg', 'neu'],
  ['statik.pdf', 'neu'],
]);

test('everything is replaced, and other files stay', () => {
  const folder = folderWith({ ...OLD, 'notiz.txt': 'meins' });
  replaceAll(folder, NEW);
  expect(contents(folder)).toEqual({ ...Object.fromEntries(NEW), 'notiz.txt': 'meins' });
});

test.each([
  ['renameSync', 'EBUSY', /statik\.pdf ist gesperrt oder in einem anderen Programm geöffnet/],
  ['writeFileSync', 'ENOSPC', /Datenträger ist voll/],
])('where %s meets %s at the last file, the earlier output stays whole', (call, code, message) => {
  const folder = folderWith(OLD);
  const real = fs[call];
  vi.spyOn(fs, call).mockImplementation((path, ...rest) => {
    if (path.endsWith('statik.pdf')) throw Object.assign(new Error(code), { code });
    return real(path, ...rest);
  });
  syncBuiltinESMExports();
  expect(() => replaceAll(folder, NEW)).toThrow(message);
  expect(contents(folder)).toEqual(OLD);
});
