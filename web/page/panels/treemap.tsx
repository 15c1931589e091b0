import { type ReactNode, useMemo } from 'react';
import { squarify, type Tile } from '../../../src/report/html/squarify.ts';
import { type AreaUnit, formatArea } from '../../../src/support/units.ts';
import type { ProgramNode } from '../../engine/view.ts';
import { usePointing } from '../state/hooks.ts';

const WHOLE: Tile = { x: 0, y: 0, width: 520, height: 300 };
/** In the units of that box. A group whose tiles would be smaller on average stays one tile. */
const SMALLEST_TILE = 60;
const MOST_TILES = 2000;
const [LABEL_WIDTH, LABEL_HEIGHT] = [34, 18];

function tilesOf(nodes: ProgramNode[], box: Tile): [ProgramNode, Tile][] {
  const sized = nodes.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);
  return squarify(sized.slice(0, MOST_TILES), box).flatMap(([node, tile]): [ProgramNode, Tile][] => {
    const isDivided = !!node.children && (tile.width * tile.height) / node.children.length >= SMALLEST_TILE;
    return isDivided ? tilesOf(node.children ?? [], tile) : [[node, tile]];
  });
}

/** The areas in proportion. The tree under it offers the same by keyboard. */
export function Treemap({ nodes, unit }: { nodes: ProgramNode[]; unit: AreaUnit }): ReactNode {
  const { pick, picked } = usePointing();
  const tiles = useMemo(() => tilesOf(nodes, WHOLE), [nodes]);
  if (tiles.length === 0) return null;
  return (
    <figure className="treemap">
      <svg role="img" aria-label="Treemap of the areas" viewBox={`0 0 ${WHOLE.width} ${WHOLE.height}`}>
        {tiles.map(([{ id, name, area, colour }, tile]) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the tree is the way by keyboard
          <svg key={id} {...tile} className={picked === id ? 'is-picked' : undefined} onClick={() => pick(id)}>
            <title>{`${name}: ${formatArea(area, unit)}`}</title>
            <rect width={tile.width} height={tile.height} fill={colour} />
            {tile.width > LABEL_WIDTH && tile.height > LABEL_HEIGHT && (
              <text x="4" y="13">
                {name}
              </text>
            )}
            {tile.width > LABEL_WIDTH && tile.height > 2 * LABEL_HEIGHT && (
              <text x="4" y="26">
                {formatArea(area, unit)}
              </text>
            )}
          </svg>
        ))}
      </svg>
      {nodes.length > MOST_TILES && <figcaption className="quiet">Only the {MOST_TILES} largest are drawn.</figcaption>}
    </figure>
  );
}
