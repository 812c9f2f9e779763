import type { Printer, PrinterOptions } from '../pdf/index.js';
import type { PrintJob } from '../report/print-job.js';

const running = new Set<Promise<Printer>>();

/** Loads the browser's modules only now. */
export function startPrinter(options: PrinterOptions): Promise<Printer> {
  const printer = import('../pdf/index.js').then(({ openPrinter }) => openPrinter(options));
  running.add(printer);
  printer.catch(() => running.delete(printer));
  return printer;
}

export async function stopPrinter(printer: Promise<Printer> | undefined): Promise<void> {
  if (printer) running.delete(printer);
  await printer?.then((started) => started.close()).catch(() => undefined);
}

/** Ends every browser that this process has started. */
export async function stopPrinters(): Promise<void> {
  await Promise.all([...running].map(stopPrinter));
}

export interface PrintOptions {
  /** Path of Chrome, Edge or Chromium. */
  readonly browser?: string;
  /** A printer that is running already; it is left open. */
  readonly printer?: Printer;
  /** Told how many parts of the PDF are printed. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** The PDF, and the browser that printed it. */
export async function printOnce(job: PrintJob, options: PrintOptions): Promise<{ pdf: Uint8Array; browser: string }> {
  const printer = options.printer ?? (await startPrinter({ browser: options.browser }));
  try {
    return { pdf: await printer.print(job, options.onProgress), browser: printer.browser };
  } finally {
    if (!options.printer) await printer.close();
  }
}
