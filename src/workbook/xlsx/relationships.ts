import { posix } from 'pathe';
import { decodeXml, type XmlHandlers } from '../xml.ts';

export interface Relationship {
  id: string;
  type: string;
  path: string;
}

/** The part that lists a part's links. The package's own links are those of the path `''`. */
export function linksPathOf(path: string): string {
  const { dir, base } = posix.parse(path);
  return posix.join(dir, '_rels', `${base}.rels`);
}

/** Adds the parts that the part at `path` links to. Links out of the file are dropped. */
export const collectingLinks = (path: string, found: Relationship[]): XmlHandlers => ({
  open(name, attributes) {
    const { Id = '', Type = '', Target = '', TargetMode } = attributes();
    if (name !== 'Relationship' || TargetMode === 'External') return;
    const target = posix.resolve('/', posix.dirname(path), decodeXml(Target).replaceAll('\\', '/'));
    found.push({ id: Id, type: posix.basename(Type), path: target.slice(1) });
  },
});
