import type { Findings } from '../findings/findings.ts';
import type { Model } from '../program/model.ts';
import type { StatedTotal } from '../program/stated-total.ts';

export type Validation = (model: Model, findings: Findings, totals: StatedTotal[]) => void;
