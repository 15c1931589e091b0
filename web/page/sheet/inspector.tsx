import { type ReactNode, useState } from 'react';
import { UNIT_WORDS } from '../../../src/audit/wording.ts';
import { COLUMN_ROLE_LABELS, ROW_ROLE_LABELS, type RowLikeness } from '../../../src/correct/correction.ts';
import { columnLetters, formatCell, formatRange, type Range } from '../../../src/support/address.ts';
import { keysOf } from '../../../src/support/collections.ts';
import { formatNumber } from '../../../src/support/text.ts';
import type { SelectionView } from '../../engine/view.ts';
import { workbench } from '../state/hooks.ts';

interface Props {
  sheet: number;
  isRead: boolean;
  range: Range;
  selection: SelectionView | undefined;
  /** The engine has described this range, and not the one before it. */
  isCurrent: boolean;
  /** A range can be typed too, where it is long or the screen is touched. */
  onAddress(address: string): void;
}

/** Says how the selected cells are read, in sentences whose words can be changed. */
export function Inspector({ sheet, isRead, range, selection, isCurrent, onAddress }: Props): ReactNode {
  const { column, rows, isTurned, hasTable } = selection ?? {};
  const cell = { row: range.top, column: range.left };
  const [scope, setScope] = useState<{ at: string; like?: RowLikeness }>();
  const at = formatRange(range);
  const like = scope?.at === at ? rows?.alike.find((each) => each.like === scope.like)?.like : undefined;
  const isBlock = range.bottom > range.top && range.right > range.left;
  const these = range.bottom > range.top ? `Rows ${range.top + 1} to ${range.bottom + 1}` : `Row ${range.top + 1}`;
  const ownRows = isTurned ? `The entry at ${formatCell(cell)}` : these;
  return (
    <div className="inspector" aria-busy={!isCurrent}>
      <div className="sentence">
        <span>{isTurned ? `The field at ${formatCell(cell)}` : `Column ${columnLetters(cell.column)}`} holds</span>
        <Choice
          label="Role of the column"
          words={COLUMN_ROLE_LABELS}
          chosen={hasTable ? column?.role : undefined}
          otherwise={column ? column.label || 'Choose…' : 'Outside the table'}
          isDisabled={!column}
          onChoose={(role) => workbench.correct({ kind: 'column', sheet, cell, role })}
        />
        {column?.unit && (
          <>
            <span>in</span>
            <Choice
              label="Unit of the column"
              words={UNIT_WORDS}
              chosen={column.unit}
              onChoose={(unit) => workbench.correct({ kind: 'unit', sheet, cell, unit })}
            />
          </>
        )}
      </div>
      <div className="sentence">
        {rows && rows.alike.length > 0 ? (
          <select
            aria-label="Rows to correct"
            value={like ?? ''}
            onChange={({ target }) => setScope({ at, like: target.value as RowLikeness })}
          >
            <option value="">{ownRows}</option>
            {rows.alike.map((each) => (
              <option key={each.like} value={each.like}>
                All {formatNumber(each.count)} rows {each.text}
              </option>
            ))}
          </select>
        ) : (
          <span>{ownRows}</span>
        )}
        <span>{like || (rows?.count ?? 1) > 1 ? 'are' : 'is'}</span>
        <Choice
          label="Role of the row"
          words={ROW_ROLE_LABELS}
          chosen={rows?.role}
          otherwise={rows?.label ?? 'Not among the rooms'}
          isDisabled={!rows}
          onChoose={(role) => workbench.correct({ kind: 'rows', sheet, range, role, like })}
        />
      </div>
      <div className="sentence">
        <input
          key={at}
          className="address"
          aria-label="Selected cells"
          title="Type a cell or a range, such as A4:F30"
          defaultValue={range.top === range.bottom && range.left === range.right ? formatCell(cell) : at}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && onAddress(currentTarget.value.trim())}
        />
        {isBlock ? (
          <>
            <button type="button" onClick={() => workbench.correct({ kind: 'range', sheet, range })}>
              The table is {at}
            </button>
            {hasTable && (
              <button type="button" onClick={() => workbench.correct({ kind: 'range', sheet, range, isAnother: true })}>
                Add {at} as another table
              </button>
            )}
          </>
        ) : (
          <button type="button" onClick={() => workbench.correct({ kind: 'header', sheet, row: range.top })}>
            Row {range.top + 1} is the header
          </button>
        )}
        <button type="button" onClick={() => workbench.correct({ kind: 'sheet', sheet, isRead: !isRead })}>
          {isRead ? 'Leave this sheet out' : 'Read this sheet'}
        </button>
        {!isBlock && <span className="quiet">Drag over cells to say where the table is.</span>}
      </div>
    </div>
  );
}

interface ChoiceProps<Key extends string> {
  label: string;
  words: Record<Key, string>;
  chosen: Key | undefined;
  /** What it shows where none of the words applies. */
  otherwise?: string;
  isDisabled?: boolean;
  onChoose(key: Key): void;
}

function Choice<Key extends string>({
  label,
  words,
  chosen,
  otherwise,
  isDisabled,
  onChoose,
}: ChoiceProps<Key>): ReactNode {
  return (
    <select
      aria-label={label}
      value={chosen ?? ''}
      disabled={isDisabled}
      onChange={({ target }) => onChoose(target.value as Key)}
    >
      {!chosen && <option value="">{otherwise}</option>}
      {keysOf(words).map((key) => (
        <option key={key} value={key}>
          {words[key]}
        </option>
      ))}
    </select>
  );
}
