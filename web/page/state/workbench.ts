import { proxy, type Remote } from 'comlink';
import type { Correction } from '../../../src/correct/correction.ts';
import type { MappingFile } from '../../../src/mapping/language/parse-mapping.ts';
import type { Session, Taken } from '../../engine/session.ts';
import type { Problem, Recipe, Settings, Step, View } from '../../engine/view.ts';
import { download } from './download.ts';
import { isSameFile, type OpenedFile, servedInput } from './files.ts';
import { baseNameOf, withoutExtension } from './names.ts';
import { Observable } from './observable.ts';
import { keep, onKeptElsewhere, recall } from './storage.ts';
import { Tasks } from './tasks.ts';
import { isUnsaved, mayLose, recipeOf, type Work, withStep, workOn } from './work.ts';

export interface State {
  work?: Work;
  /** The file that was open before, with which this one is compared. */
  earlier?: Work;
  /** The model that it is checked against. */
  design?: OpenedFile;
  view?: View;
  /** Counts the files that were opened. */
  opening: number;
  settings: Settings;
  saved: MappingFile[];
  /** What the engine is doing. */
  task?: string;
  /** What went wrong last. */
  alert?: string;
  /** The browser holds all of the work, so a reload loses nothing. */
  isKept: boolean;
}

const TYPED = 'The mapping was edited as text.';
const DEFAULTS: Settings = { ifcSchema: 'IFC4', tolerance: 5 };

/** The state of the page, and all that changes it. */
export class Workbench extends Observable<State> {
  readonly tasks: Tasks = new Tasks({
    showTask: (task) => this.set({ task }),
    alert: (text) => this.alert(text),
    reopen: async () => {
      const { work, earlier, design, opening, alert } = this.state;
      if (work) await this.#open(work, earlier, { design, opening, alert });
    },
  });

  constructor() {
    super({ opening: 0, settings: DEFAULTS, saved: [], isKept: true });
    onKeptElsewhere('works', () => this.set({ isKept: false }));
  }

  /** Goes on where the last visit ended, unless the page was served with another file. */
  start(): Promise<unknown> {
    return this.tasks.run('Starting', async () => {
      const [saved = [], settings = DEFAULTS, kept] = await Promise.all([
        recall('mappings'),
        recall('settings'),
        recall('works'),
      ]);
      this.set({ saved, settings });
      const { work, earlier } = kept ?? {};
      const served = await servedInput();
      const isServed = (each: Work | undefined): boolean => !!served && !!each && isSameFile(served, each.input);
      if (served && !isServed(work) && !isServed(earlier))
        return this.#open(this.#workOn(served), [work, earlier].find(isUnsaved));
      return work && this.#open(work, earlier);
    });
  }

  open(input: OpenedFile): Promise<unknown> {
    return this.tasks.run(`Reading ${input.name}`, async () => {
      const { work, earlier, view } = this.state;
      // The open file becomes the one to compare with, unless it could not be read. Then the one before it stays.
      const [staying, leaving] = view?.totals || isUnsaved(work) ? [work, earlier] : [earlier, work];
      if (!mayLose(leaving)) return;
      const carried =
        isUnsaved(work) && view?.mapping
          ? await this.tasks.ask((session) => session.template(withoutExtension(work.input.name)))
          : undefined;
      // The next revision of a program has the same rooms, and a match about a room that it lacks does nothing.
      await this.#open({ ...this.#workOn(input, carried), matches: work?.matches }, staying);
    });
  }

  /** Opens work that comes from elsewhere, or goes on with the unsaved steps on the same file. Says whether it did. */
  async adopt(fetchWork: () => Promise<Work>): Promise<boolean> {
    this.set({ view: undefined });
    const isOpen = await this.tasks.run('Fetching the file', async () => {
      const [fresh, settings = DEFAULTS, kept] = await Promise.all([fetchWork(), recall('settings'), recall('works')]);
      const last = this.state.work ?? kept?.work;
      const goesOn = isUnsaved(last) && isSameFile(last.input, fresh.input);
      if (!goesOn && !mayLose(last)) return false;
      this.set({ settings });
      await this.#open(goesOn ? last : fresh, undefined);
      return true;
    });
    return !!isOpen;
  }

  swap(): Promise<unknown> {
    const { work, earlier } = this.state;
    return this.tasks.run(`Reading ${earlier?.input.name}`, async () => earlier && this.#open(earlier, work));
  }

  /** Also takes the files out of the browser's store. */
  close(): void {
    if (!mayLose(this.state.work) || !mayLose(this.state.earlier)) return;
    this.tasks.replaceSession(undefined);
    this.#keepWorks({ work: undefined, earlier: undefined, view: undefined, design: undefined, alert: undefined });
  }

  answer(question: string, choice: string, sentence: string): Promise<unknown> {
    return this.#step('Applying the answer', (session, recipe) =>
      session.take({ sentence, recipe: { ...recipe, answers: { ...recipe.answers, [question]: choice } } }),
    );
  }

  correct(correction: Correction): Promise<unknown> {
    return this.#step('Applying the correction', (session) => session.correct(correction));
  }

  /** Reads the file afresh: with a saved mapping, or by inference. */
  readWith(mapping: MappingFile | undefined): Promise<unknown> {
    const sentence = mapping
      ? `Read with the saved mapping "${withoutExtension(mapping.name)}".`
      : 'Read afresh, without a saved mapping.';
    const recipe = mapping ? { mapping, mappings: this.state.saved } : { infer: true };
    return this.take({ sentence, recipe });
  }

  take(step: Step): Promise<unknown> {
    return this.#step('Reading', (session) => session.take(step));
  }

  /** The problems of the text, if it was not taken. */
  async rewrite(text: string): Promise<Problem[] | undefined> {
    return this.tasks.run('Applying the mapping', async () =>
      this.#record(await this.tasks.ask<Taken>((session) => session.rewrite(TYPED, text)), true),
    );
  }

  /** Undoes steps, or with a positive number does them again. */
  move(by: number): Promise<unknown> {
    return this.tasks.run('Reading', async () => {
      const { work } = this.state;
      const step = work?.steps[work.at + by];
      if (!work || !step) return;
      const view = await this.tasks.ask((session) => session.show(step.recipe));
      this.#keepWorks({ work: { ...work, at: work.at + by }, view });
    });
  }

  configure(settings: Settings): Promise<unknown> {
    return this.tasks.run('Applying the settings', async () => {
      const { work } = this.state;
      const view = work && (await this.tasks.ask((session) => session.show(recipeOf(work), settings)));
      this.set({ settings, view });
      await keep('settings', settings);
    });
  }

  /** One result, or without a name all of them in a zip. */
  download(name?: string): Promise<unknown> {
    return this.tasks.run(`Writing ${name ?? 'the results'}`, async () => {
      const onFile = proxy((file: string) => this.state.task && this.set({ task: `Writing ${file}` }));
      const bytes = await this.tasks.ask((session) => session.output(name, onFile));
      download(name ?? `${withoutExtension(baseNameOf(this.state.work?.input.name ?? ''))}-results.zip`, bytes);
      // Work on a bucket's file is saved only once it is in the bucket.
      const holdsMapping = name === undefined || name === 'mapping.yaml';
      if (holdsMapping && !this.state.work?.versions) this.markSaved();
    });
  }

  saveMapping(name: string): Promise<unknown> {
    return this.tasks.run('Saving the mapping', async () => {
      const mapping = await this.tasks.ask((session) => session.template(name));
      if (mapping && (await this.#changeSaved(mapping.name, mapping))) this.markSaved();
    });
  }

  importMapping({ name, bytes }: OpenedFile): Promise<unknown> {
    return this.tasks.run(`Reading ${name}`, async () => {
      const mapping = await this.tasks.askEngine<MappingFile | string>((engine) =>
        engine.importMapping(name, bytes, this.state.saved),
      );
      if (typeof mapping === 'string') throw new Error(mapping);
      await this.#changeSaved(name, mapping);
      if (this.state.work) this.readWith(mapping);
    });
  }

  removeMapping(name: string): Promise<unknown> {
    return this.tasks.run('Removing the mapping', () => this.#changeSaved(name));
  }

  markSaved(): void {
    this.amend({ savedAt: this.state.work?.at });
  }

  amend(change: Partial<Work>): void {
    const { work } = this.state;
    if (work) this.#keepWorks({ work: { ...work, ...change } });
  }

  setDesign(design: OpenedFile): void {
    this.set({ design, alert: undefined });
  }

  decodeMapping(name: string, bytes: Uint8Array): Promise<MappingFile> {
    return this.tasks.askEngine((engine) => engine.mappingFile(name, bytes));
  }

  alert(text: string | undefined): void {
    this.set({ alert: text });
  }

  #workOn(input: OpenedFile, carried?: MappingFile): Work {
    const mappings = [...this.state.saved.filter(({ name }) => name !== carried?.name), ...(carried ? [carried] : [])];
    return workOn(input, mappings);
  }

  async #open(work: Work, earlier: Work | undefined, more: Partial<State> = {}): Promise<void> {
    this.set({ task: `Reading ${work.input.name}` });
    const { session, view } = await this.tasks.askEngine(async (engine) => {
      const opened = (await engine.open(work.input, this.state.settings)) as unknown as Remote<Session>;
      return { session: opened, view: await opened.show(recipeOf(work)) };
    });
    this.tasks.replaceSession(session);
    this.#keepWorks({
      work,
      earlier,
      view,
      design: undefined,
      alert: undefined,
      opening: this.state.opening + 1,
      ...more,
    });
  }

  #step(task: string, take: (session: Remote<Session>, recipe: Recipe) => Promise<Taken>): Promise<unknown> {
    return this.tasks.run(task, async () => {
      const { work } = this.state;
      const problems = work && this.#record(await this.tasks.ask((session) => take(session, recipeOf(work))));
      if (problems?.[0]) this.alert(`That was not applied. ${problems[0].message}`);
    });
  }

  #record(taken: Taken, continues = false): Problem[] {
    if ('problems' in taken) return taken.problems;
    const { work } = this.state;
    this.#keepWorks({ work: work && withStep(work, taken.step, continues), view: taken.view, alert: undefined });
    return [];
  }

  #keepWorks(change: Partial<State>): void {
    this.set({ ...change, isKept: false });
    const { work, earlier } = this.state;
    keep('works', { work, earlier }).then((isKept) => this.state.work === work && this.set({ isKept }));
  }

  /** Another tab may have saved a mapping meanwhile, so the list is read again. */
  async #changeSaved(name: string, mapping?: MappingFile): Promise<boolean> {
    const others = ((await recall('mappings')) ?? this.state.saved).filter((each) => each.name !== name);
    const saved = mapping ? [...others, mapping] : others;
    this.set({ saved });
    const isKept = await keep('mappings', saved);
    if (!isKept) this.alert('This browser keeps nothing after the page is closed. Download mapping.yaml to keep it.');
    return isKept;
  }
}
