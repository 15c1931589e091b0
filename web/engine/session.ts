import type { Conclusion } from '../../src/audit/conclude.ts';
import type { Compliance } from '../../src/compare/check.ts';
import { type Changes, diffPrograms } from '../../src/compare/diff.ts';
import type { Match } from '../../src/compare/matching/settled.ts';
import { correct } from '../../src/correct/correct.ts';
import type { Settles } from '../../src/correct/correction.ts';
import { type Correction, Obstacle, type PointedSheet } from '../../src/correct/correction.ts';
import { orRefusal, Refusal } from '../../src/findings/refusal.ts';
import { editMapping } from '../../src/mapping/edit/edit-mapping.ts';
import type { MappingFile } from '../../src/mapping/language/parse-mapping.ts';
import { MAPPING_FILE } from '../../src/mapping/mapping-file.ts';
import { readOnce, type WorkbookReader } from '../../src/mapping/select.ts';
import type { Model } from '../../src/program/model.ts';
import type { OutputFile } from '../../src/report/report.ts';
import { writeResults } from '../../src/stages/convert.ts';
import { OUTPUT_NAMES, WRITERS } from '../../src/stages/outputs.ts';
import { type Input, isStored, readProgram } from '../../src/stages/read-program.ts';
import type { Range } from '../../src/support/address.ts';
import { readWorkbook } from '../../src/workbook/read-workbook.ts';
import { bucketMappings } from './bucket-mappings.ts';
import { type Completion, complete } from './complete.ts';
import { finalMapping, type ShownReading, viewOfReading } from './outcome.ts';
import { roomBoxesOf, sourceCellsOf, treeOf } from './program.ts';
import { describeSelection, rowsIn } from './sheet.ts';
import type {
  Cells,
  Problem,
  ProgramNode,
  Recipe,
  RoomBox,
  RowView,
  SelectionView,
  Settings,
  Step,
  View,
} from './view.ts';

/** A step that was taken, or why it was not. */
export type Taken = { step: Step; view: View } | { problems: Problem[] };

/** One open file. Its workbook is read once, and every step reads it again through another mapping. */
export class Session {
  readonly #input: Input;
  readonly #bundled: MappingFile[];
  readonly #read: WorkbookReader;
  #settings: Settings;
  #outcome: ShownReading = { recipe: {}, reading: new Refusal([]) };
  /** All the results of this reading, once they are written. */
  #files: OutputFile[] | undefined;

  constructor(input: Input, settings: Settings, bundled: MappingFile[]) {
    this.#input = input;
    this.#settings = settings;
    this.#bundled = bundled;
    this.#read = readOnce((text) => readWorkbook(input.bytes, input.name, text));
  }

  /** Reads the file, whatever comes of it. */
  async show(recipe: Recipe, settings: Settings = this.#settings): Promise<View> {
    this.#settings = settings;
    return this.#adopt(await this.#attempt(recipe));
  }

  async take({ sentence, recipe }: Step): Promise<Taken> {
    return this.#taken(sentence, await this.#attempt(recipe));
  }

  async correct(correction: Correction): Promise<Taken> {
    const { workbook, conclusion } = this.#outcome;
    try {
      if (!workbook) throw new Obstacle('This file has no sheets to correct.');
      const { sentence, text, settles } = correct(correction, workbook, conclusion, this.#bundled);
      const outcome = await this.#attempt(this.#recipeWith(text), settles);
      if (!outcome.conclusion) return this.#taken(sentence, outcome);
      // What the correction settled is in the mapping now, which so gives this reading by itself.
      const recipe = this.#recipeWith(outcome.conclusion.attempt.mapping.origin.text);
      return this.#taken(sentence, { ...outcome, recipe });
    } catch (error) {
      if (error instanceof Obstacle) return { problems: [{ line: 1, message: error.message }] };
      throw error;
    }
  }

  rewrite(sentence: string, text: string): Promise<Taken> {
    return this.take({ sentence, recipe: this.#recipeWith(text) });
  }

  rows(sheet: number, window: Range): RowView[] {
    const subject = this.#subject(sheet);
    return subject ? rowsIn(subject, window) : [];
  }

  selection(sheet: number, range: Range): SelectionView | undefined {
    const subject = this.#subject(sheet);
    return subject && describeSelection(subject, range);
  }

  completions(text: string, from: number, to: number): Completion[] {
    return complete(text, from, to, this.#outcome.workbook, this.#outcome.conclusion?.attempt);
  }

  tree(): ProgramNode[] {
    return this.#model ? treeOf(this.#model) : [];
  }

  blocks(): RoomBox[] {
    return this.#model ? roomBoxesOf(this.#model) : [];
  }

  cellsOf(id: string): Cells[] {
    return this.#model ? sourceCellsOf(this.#model, id) : [];
  }

  /** The mapping as it serves the next file: under a name of its own, and without this project's name and number. */
  template(name: string): MappingFile | undefined {
    const text = finalMapping(this.#outcome, this.#bundled);
    if (text === undefined) return undefined;
    const tie = this.#outcome.conclusion?.attempt.mapping.file === undefined ? [] : [['file']];
    const removals = [...tie, ...this.#projectFacts()].map((remove) => ({ remove }));
    return { name: `${name}.yaml`, text: editMapping(text, [{ set: ['name'], to: name }, ...removals]) };
  }

  /** What to put in a bucket, for this file alone or, under a name, for all on its template. */
  async bucketMappings(inForce: MappingFile[], name?: string): Promise<MappingFile[]> {
    const text = finalMapping(this.#outcome, this.#bundled);
    if (text === undefined) throw new Error('There is no mapping to save, since no program was read.');
    const lacksProjectFacts = this.#projectFacts().length > 0;
    return bucketMappings({
      key: this.#input.name,
      text,
      template: name === undefined ? undefined : { name, text: this.template(name)?.text ?? text, lacksProjectFacts },
      inForce,
      bundled: this.#bundled,
      read: (mappings) => readProgram(this.#input, { mappings, read: this.#read }, this.#bundled),
    });
  }

  /** One result, or all in a zip. The reports tell of the other files, so those are written for them too. */
  async output(name: string | undefined, onFile: (name: string) => void): Promise<Uint8Array> {
    const text = finalMapping(this.#outcome, this.#bundled);
    const mapping = text === undefined ? [] : [{ name: MAPPING_FILE, bytes: new TextEncoder().encode(text) }];
    if (name === MAPPING_FILE && mapping[0]) return mapping[0].bytes;

    const only = name && name in WRITERS ? OUTPUT_NAMES.filter((each) => each === name) : undefined;
    const { recipe } = this.#outcome;
    const isEdited = text !== undefined && recipe.mapping && this.#outcome.conclusion?.written === undefined;
    const write = async (): Promise<OutputFile[]> => {
      // Writers add findings to a reading, so they get one of their own.
      const { reading } = await this.#attempt(isEdited ? this.#recipeWith(text, recipe.mapping?.name) : recipe);
      const options = { ...this.#settings, answers: recipe.answers, only, onFile };
      return (await writeResults(this.#input, reading, options)).files;
    };
    const files = this.#files ?? (await write());
    if (!only) this.#files = files;
    if (name) return files.find((file) => file.name === name)?.bytes ?? new Uint8Array();

    const zip = new (await import('../../src/sheets/zip-writer.ts')).ZipWriter();
    for (const file of [...files.filter((each) => each.name !== MAPPING_FILE), ...mapping])
      zip.add(file.name, file.bytes);
    return zip.finish();
  }

  /** What changed since an earlier file. Absent if either holds no program. */
  async changesSince(input: Input, recipe: Recipe): Promise<Changes | undefined> {
    const earlier = await orRefusal(readProgram(input, recipe, this.#bundled));
    return this.#model && !(earlier instanceof Refusal)
      ? diffPrograms(earlier.model.program, this.#model.program)
      : undefined;
  }

  async check(design: Input, matches: Match[] = []): Promise<{ compliance: Compliance; files: OutputFile[] }> {
    const { checkWithMapping } = await import('../../src/stages/check.ts');
    const { units, tolerance } = this.#settings;
    const options = { ...this.#outcome.recipe, units, read: this.#read, tolerance: tolerance / 100, matches };
    const checked = await checkWithMapping(this.#input, design.bytes, options, this.#bundled);
    const { writeCompliance } = await import('../../src/report/compliance/write-compliance.ts');
    const title = `${design.name} against ${this.#input.name}`;
    return {
      compliance: checked.compliance,
      files: await writeCompliance(checked, { title, timestamp: design.modified }),
    };
  }

  get #model(): Model | undefined {
    return this.#outcome.reading instanceof Refusal ? undefined : this.#outcome.reading.model;
  }

  /** Where the mapping itself says which project this is. */
  #projectFacts(): string[][] {
    const { project } = this.#outcome.conclusion?.attempt.mapping ?? {};
    const typed = (['id', 'name', 'number'] as const).filter((key) => project?.[key]?.value !== undefined);
    return typed.map((key) => ['project', key]);
  }

  #recipeWith(text: string, name = MAPPING_FILE): Recipe {
    return { mappings: this.#outcome.recipe.mappings, mapping: { name, text } };
  }

  #subject(index: number): PointedSheet | undefined {
    const sheet = this.#outcome.workbook?.sheets[index];
    return sheet && { sheet, evidence: this.#outcome.conclusion?.attempt };
  }

  async #attempt(recipe: Recipe, settles?: Settles): Promise<ShownReading> {
    let conclusion: Conclusion | undefined;
    const onConclusion = (reached: Conclusion): void => {
      conclusion = reached;
    };
    const options = { ...recipe, units: this.#settings.units, read: this.#read, settles, onConclusion };
    const reading = await orRefusal(readProgram(this.#input, options, this.#bundled));
    const workbook =
      conclusion?.attempt.workbook ?? (isStored(this.#input) ? undefined : await orRefusal(this.#read({})));
    return { recipe, reading, conclusion, workbook: workbook instanceof Refusal ? undefined : workbook };
  }

  /** A step that would leave a file unreadable is not taken. */
  #taken(sentence: string, outcome: ShownReading): Taken {
    if (!(outcome.reading instanceof Refusal))
      return { step: { sentence, recipe: outcome.recipe }, view: this.#adopt(outcome) };
    const problems = outcome.reading.findings.map(({ message, remedy }) => {
      const [where = '', line = 1] = /^[^:]*, line (\d+): /.exec(message) ?? / at line (\d+)/.exec(remedy) ?? [];
      return { line: Number(line), message: message.replace(where, '') };
    });
    return { problems };
  }

  #adopt(outcome: ShownReading): View {
    this.#outcome = outcome;
    this.#files = undefined;
    return viewOfReading(outcome);
  }
}
