import type { KeyboardEvent, ReactNode } from 'react';

interface Props<Id> {
  label: string;
  /** The id of the element that shows the chosen tab. */
  panel: string;
  tabs: { id: Id; content: ReactNode }[];
  chosen: Id;
  onChoose(id: Id): void;
}

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

function bringIntoView(tab: HTMLElement | null): void {
  tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

export function Tabs<Id extends string | number>({ label, panel, tabs, chosen, onChoose }: Props<Id>): ReactNode {
  const onKey = ({ key, currentTarget }: KeyboardEvent, from: number): void => {
    const to = (from + (STEPS[key] ?? 0) + tabs.length) % tabs.length;
    const [tab, button] = [tabs[to], currentTarget.parentElement?.children[to]];
    if (to === from || !tab || !(button instanceof HTMLElement)) return;
    onChoose(tab.id);
    button.focus();
  };
  return (
    <div role="tablist" aria-label={label} className="tabs">
      {tabs.map(({ id, content }, at) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === chosen}
          ref={id === chosen ? bringIntoView : undefined}
          aria-controls={panel}
          tabIndex={id === chosen ? 0 : -1}
          onClick={() => onChoose(id)}
          onKeyDown={(event) => onKey(event, at)}
        >
          {content}
        </button>
      ))}
    </div>
  );
}
