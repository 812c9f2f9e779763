// Time and peak memory of a command, with all its child processes.
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

function read(file) {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** Proportional set size in MB, so that pages which the browser's processes share count once. Linux only. */
function memoryOf(pid) {
  const own = Number(/^Pss:\s+(\d+)/m.exec(read(`/proc/${pid}/smaps_rollup`))?.[1] ?? 0) / 1024;
  let threads = [];
  try {
    threads = readdirSync(`/proc/${pid}/task`);
  } catch {
    return own;
  }
  const children = threads.flatMap((thread) => read(`/proc/${pid}/task/${thread}/children`).split(' ').filter(Boolean));
  return children.reduce((all, child) => all + memoryOf(child), own);
}

/** The command has refused its input. */
export class Refused extends Error {}

export function measure(args, env = {}) {
  return new Promise((resolve, reject) => {
    const start = performance.now();
    const child = spawn(process.execPath, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
    let [megabytes, stdout, stderr] = [0, '', ''];
    const sampling = setInterval(() => {
      megabytes = Math.max(megabytes, memoryOf(child.pid));
    }, 500);
    child.stdout.on('data', (data) => {
      stdout += data;
    });
    child.stderr.on('data', (data) => {
      stderr += data;
    });
    child.on('close', (status) => {
      clearInterval(sampling);
      if (status === 0 || status === 1) resolve({ seconds: (performance.now() - start) / 1000, megabytes, stdout });
      else reject(new (status === 2 ? Refused : Error)(`${args.join(' ')}: ${stderr}`));
    });
  });
}

export function middle(results) {
  return results.toSorted((a, b) => a.seconds - b.seconds)[results.length >> 1];
}

/** The middle one of several runs. */
export async function median(runs, run) {
  const results = [];
  for (let round = 0; round < runs; round += 1) results.push(await run(round));
  return middle(results);
}
