import type { Grossing } from './schema.ts';

interface Method {
  name: string;
  apply(net: number, value: number): number;
  isPlausible(value: number): boolean;
}

export const GROSSING: Record<Grossing['kind'], Method> = {
  factor: { name: 'grossing factor', apply: (net, by) => net * by, isPlausible: (by) => by >= 1 && by <= 5 },
  markup: { name: 'mark-up', apply: (net, by) => net * (1 + by), isPlausible: (by) => by >= 0 && by <= 1 },
  share: { name: 'share of the gross', apply: (net, by) => net / (1 - by), isPlausible: (by) => by >= 0 && by <= 0.8 },
  efficiency: { name: 'efficiency', apply: (net, by) => net / by, isPlausible: (by) => by >= 0.2 && by <= 1 },
  allowance: { name: 'allowance', apply: (net, area) => net + area, isPlausible: (area) => area >= 0 },
};

export const grossUp = (net: number, steps: Grossing[] | undefined): number =>
  steps?.reduce((area, { kind, value }) => GROSSING[kind].apply(area, value), net) ?? net;
