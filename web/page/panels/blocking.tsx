import { type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { useEngine, usePointing } from '../state/hooks.ts';
import { type BlockScene, showBlocks } from './scene.ts';

/** A pointer that moved further has turned the model, and not picked a room. */
const CLICK_PIXELS = 4;

export default function BlockingPanel(): ReactNode {
  const blocks = useEngine('', (session) => session.blocks());
  const { pick, picked } = usePointing();
  const canvas = useRef<HTMLCanvasElement>(null);
  const pressed = useRef({ x: 0, y: 0 });
  const [scene, setScene] = useState<BlockScene | 'unavailable'>();
  useEffect(() => {
    if (!canvas.current || !blocks?.length) return;
    try {
      const shown = showBlocks(canvas.current, blocks);
      setScene(shown);
      return shown.dispose;
    } catch {
      setScene('unavailable');
    }
  }, [blocks]);
  useEffect(() => {
    if (typeof scene === 'object') scene.mark(picked);
  }, [scene, picked]);

  if (scene === 'unavailable') return <p>This browser cannot draw in 3D. The same boxes are in program.ifc.</p>;
  const onPointer = ({ type, nativeEvent: { offsetX: x, offsetY: y } }: PointerEvent): void => {
    const isClick = type === 'pointerup' && Math.hypot(x - pressed.current.x, y - pressed.current.y) < CLICK_PIXELS;
    const block = isClick && scene?.blockAt(x, y);
    if (block) pick(block.id);
    pressed.current = { x, y };
  };
  const name = blocks?.find(({ id }) => id === picked)?.name;
  return (
    <figure className="blocking">
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label="Blocking model. Arrow keys move it, and with Shift turn it."
        onPointerDown={onPointer}
        onPointerUp={onPointer}
      />
      <figcaption>
        {name && <strong>{name}. </strong>}
        <span className="quiet">
          A box for each room, as in program.ifc. Drag to turn, scroll to zoom, and click a box to see its cells.
        </span>
      </figcaption>
    </figure>
  );
}
