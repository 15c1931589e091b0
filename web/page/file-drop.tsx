import { type DragEvent, type ReactNode, useRef, useState } from 'react';

interface Props {
  className: string;
  isMultiple?: boolean;
  onFiles(files: File[]): unknown;
  /** `choose` opens the system's dialog. */
  children(choose: () => void): ReactNode;
}

/** A part of the page that takes files, whether they are dropped on it or chosen. */
export function FileDrop({ className, isMultiple, onFiles, children }: Props): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const [isDragging, setDragging] = useState(false);
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping is a short cut for the button that chooses a file
    <div
      className={`${className} ${isDragging ? 'is-dragging' : ''}`}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <input
        ref={chooser}
        type="file"
        hidden
        multiple={isMultiple}
        aria-label="File"
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      {children(() => chooser.current?.click())}
    </div>
  );
}
