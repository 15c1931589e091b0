import type { Answers } from '../audit/review.ts';
import type { AreaUnit } from '../support/units.ts';
import type { MappingOptions } from './find-mapping.ts';

export interface ReadOptions extends MappingOptions {
  /** The scenario to export as rooms. By default the mapping's choice, else the last future one. */
  scenario?: string;
  /** The unit of the results. By default the source's. */
  units?: AreaUnit;
  /** What GlobalIds derive from. By default the project's number or name, else the file's name. */
  projectId?: string;
  /** Answers to the questions of an earlier run: the id of a choice, by the id of its question. */
  answers?: Answers;
}
