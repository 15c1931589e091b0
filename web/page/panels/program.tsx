import { type ReactNode, useState } from 'react';
import { counted } from '../../../src/support/text.ts';
import { type AreaUnit, formatArea } from '../../../src/support/units.ts';
import type { ProgramNode } from '../../engine/view.ts';
import { LongList } from '../listed.tsx';
import { useEngine, usePointing } from '../state/hooks.ts';
import { Treemap } from './treemap.tsx';

const FIRST_SHOWN = 100;
/** With fewer groups than this, they start open. */
const FEW_GROUPS = 4;

export function ProgramPanel({ unit }: { unit: AreaUnit }): ReactNode {
  const nodes = useEngine('', (session) => session.tree());
  return (
    nodes && (
      <>
        <Treemap nodes={nodes} unit={unit} />
        <section className="tree">
          <h2>Departments and rooms</h2>
          <Branches nodes={nodes} unit={unit} />
        </section>
      </>
    )
  );
}

const Branches = ({ nodes, unit }: { nodes: ProgramNode[]; unit: AreaUnit }): ReactNode => (
  <LongList items={nodes} first={FIRST_SHOWN}>
    {(node) => <Branch key={node.id} node={node} unit={unit} startsOpen={nodes.length < FEW_GROUPS} />}
  </LongList>
);

function Branch({ node, unit, startsOpen }: { node: ProgramNode; unit: AreaUnit; startsOpen: boolean }): ReactNode {
  const { id, name, number, rooms, area, colour, children } = node;
  const { pick, picked } = usePointing();
  const [isOpen, setOpen] = useState(startsOpen);
  const choose = (): void => {
    setOpen(!isOpen);
    pick(id);
  };
  return (
    <>
      <button
        type="button"
        className="line branch"
        aria-expanded={children && isOpen}
        aria-current={picked === id}
        onClick={choose}
      >
        <span className="swatch" style={{ background: colour }} />
        <span className="grows">
          {number && <span className="quiet">{number} </span>}
          {name}
        </span>{' '}
        <span className="quiet">{counted(rooms, 'room')}</span>{' '}
        <span className="amount">{area > 0 ? formatArea(area, unit) : 'no area'}</span>
      </button>
      {children && isOpen && <Branches nodes={children} unit={unit} />}
    </>
  );
}
