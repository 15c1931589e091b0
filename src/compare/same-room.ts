import { distance } from 'fastest-levenshtein';
import type { Model } from '../program/model.ts';
import type { Environment } from '../program/schema.ts';
import { figuresOf } from '../program/tree.ts';
import { fold } from '../support/text.ts';
import { roomKindOf } from '../values/room-kinds.ts';
import { departmentPathOf } from './facts.ts';

/** A line in its revision. */
export interface RevisionLine {
  entry: Environment;
  model: Model;
}

/** A room that is revised seldom changes its size by more than this share. */
const USUAL_RESIZING = 0.25;
/** Areas that differ by less were only rounded. */
const ROUNDING = 0.005;
/** A name with at most this share of its letters changed was only spelt anew. */
const RESPELLING = 0.2;

const areaOf = ({ entry, model }: RevisionLine): number =>
  figuresOf(entry, model.program.scenario)?.unitArea?.value ?? 0;

const areasAgree = (a: RevisionLine, b: RevisionLine, share: number): boolean =>
  Math.abs(areaOf(a) - areaOf(b)) <= share * Math.max(areaOf(a), areaOf(b));

export const isOfLikeSize = (a: RevisionLine, b: RevisionLine): boolean => areasAgree(a, b, USUAL_RESIZING);

/** "Room" alone tells nothing. */
function kindOf(name: string): string | undefined {
  const kind = roomKindOf(name)?.kind;
  return kind === 'room' ? undefined : kind;
}

/** One name has all the words of the other, or nearly all its letters. */
function namesAreAlike(one: string, other: string): boolean {
  const wordsOf = (name: string): string[] => name.match(/[\p{L}\p{N}]+/gu) ?? [name];
  const isPartOf = (part: string, whole: string): boolean =>
    wordsOf(part).every((word) => wordsOf(whole).includes(word));
  const isRespelt = distance(one, other) <= RESPELLING * Math.max(one.length, other.length);
  return isRespelt || isPartOf(one, other) || isPartOf(other, one);
}

/** Whether two lines with one number and two names are a room that was renamed, and not two that had the number in turn. */
export function isRenamed(old: RevisionLine, next: RevisionLine): boolean {
  const [oldName, newName] = [old.entry.name.value, next.entry.name.value];
  if (namesAreAlike(fold(oldName), fold(newName))) return true;
  const hasStayed = fold(departmentPathOf(old.model, old.entry)) === fold(departmentPathOf(next.model, next.entry));
  const hasSameArea = areasAgree(old, next, ROUNDING);
  const [oldKind, newKind] = [kindOf(oldName), kindOf(newName)];
  if (!oldKind || !newKind) return hasSameArea || (hasStayed && isOfLikeSize(old, next));
  return oldKind === newKind ? hasStayed || isOfLikeSize(old, next) : hasStayed && hasSameArea;
}
