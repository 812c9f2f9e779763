import { groupBy, maxBy, remembered } from '../calc/lists.js';
import type { Quantity } from '../calc/quantity.js';
import type { Check, Group } from '../calc/sheet.js';
import type { Extent } from '../project/schema.js';
import { type Proof, severity, symbolKey } from '../record/protocol.js';

/** A proof as its template sees it. The facts of its sheet stand beside these keys. */
export interface ProofView {
  readonly groups: readonly Group[];
  readonly id: string;
  readonly ort: string;
  /** ", Feld 1", or nothing where the position has one place. */
  readonly am: string;
  /** Its values, by the keys that programs use. */
  readonly werte: Readonly<Record<string, Quantity>>;
  readonly nachweise: Readonly<Record<string, Check>>;
  /** The other topics at this place. */
  readonly dazu: Readonly<Record<string, ProofView>>;
}

export interface TopicView {
  readonly orte: readonly ProofView[];
  /** The places that are worked in full. */
  readonly massgebend: readonly ProofView[];
  /** Some place is not worked in full, so a table is due. */
  readonly tabelle: boolean;
}

function viewOf({ place, sheet }: Proof, dazu: Record<string, ProofView>): ProofView {
  const results = sheet.groups.flatMap(({ lines }) =>
    lines.map((line) => (line.kind === 'step' ? line.result : line.left)),
  );
  return {
    ...sheet.facts,
    groups: sheet.groups,
    id: place.id,
    ort: place.name,
    am: place.name && `, ${place.name}`,
    werte: Object.fromEntries([...results, ...sheet.published].map((value) => [symbolKey(value.symbol), value])),
    nachweise: Object.fromEntries(sheet.checks.map((check) => [check.id, check])),
    dazu,
  };
}

/** The place where the topic's first check is worst, and that of every further check which fails or is only made there. */
function governing(proofs: readonly Proof[]): Proof[] {
  const all = proofs.flatMap((proof) => proof.sheet.checks.map((check) => ({ proof, check })));
  if (all.length === 0) return [...proofs];
  const chosen: Proof[] = [];
  const kinds = [...groupBy(all, ({ check }) => check.id).values()].map((same) =>
    maxBy(same, ({ check }) => severity(check)),
  );
  for (const { proof, check } of kinds.sort((a, b) => (a.check.detail ? 1 : 0) - (b.check.detail ? 1 : 0))) {
    const shown = chosen.flatMap(({ sheet }) => sheet.checks).filter(({ id }) => id === check.id);
    if (shown.length === 0 || (!check.holds && shown.every(({ holds }) => holds))) chosen.push(proof);
  }
  return proofs.filter((proof) => chosen.includes(proof));
}

export function topicViews(proofs: readonly Proof[], extent: Extent): Record<string, TopicView> {
  const places = new Map<string, Record<string, ProofView>>();
  const topics = [...groupBy(proofs, ({ topic }) => topic)].map(([topic, own]): [string, TopicView] => {
    const worked = extent === 'lang' ? own : governing(own);
    const orte = own.map((proof) => {
      const siblings = remembered(places, proof.place.id, (): Record<string, ProofView> => ({}));
      const view = viewOf(proof, siblings);
      siblings[topic] ??= view;
      return view;
    });
    const massgebend = orte.filter((_, index) => worked.includes(own[index] as Proof));
    return [topic, { orte, massgebend, tabelle: worked.length < own.length }];
  });
  return Object.fromEntries(topics);
}
