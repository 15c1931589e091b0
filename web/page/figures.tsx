import type { ReactNode } from 'react';
import type { Totals } from '../../src/program/totals.ts';
import type { Status } from '../../src/report/report.ts';
import { formatNumber } from '../../src/support/text.ts';
import { type AreaUnit, formatArea } from '../../src/support/units.ts';

export const HEADLINES: Record<Status, string> = {
  converted: 'Converted',
  'needs-review': 'Needs review',
  rejected: 'Rejected',
};

export const areaOrDash = (value: number | null, unit: AreaUnit): string =>
  value === null ? '–' : formatArea(value, unit);

export const KeyFigure = ({
  label,
  value,
  className = '',
}: {
  label: string;
  value: string;
  className?: string;
}): ReactNode => (
  <p className={`figure ${className}`}>
    <strong>{value}</strong> <span>{label}</span>{' '}
  </p>
);

export const TotalsFigures = ({
  totals: { rooms, netArea, grossArea, areaBasis, areaUnit },
}: {
  totals: Totals;
}): ReactNode => (
  <>
    <KeyFigure label={rooms === 1 ? 'room' : 'rooms'} value={formatNumber(rooms)} />
    <KeyFigure
      label={areaBasis === 'net' ? 'net area' : 'area, stated as gross'}
      value={areaOrDash(netArea, areaUnit)}
    />
    <KeyFigure label={grossArea === null ? 'no gross area' : 'gross area'} value={areaOrDash(grossArea, areaUnit)} />
  </>
);
