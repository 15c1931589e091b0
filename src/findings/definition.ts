export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** In the message and the remedy, `{{name}}` stands for a value that the finding supplies. */
export interface Definition {
  severity: Severity;
  message: string;
  remedy: string;
}
