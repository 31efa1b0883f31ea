import type { Manifest, RunComponents, Standing } from '@crumple/analysis';
import { computed, type Signal, signal } from '@lit-labs/signals';
import { proxy, type Remote, transfer } from 'comlink';
import type { Engine } from '../engine/engine.ts';
import type { AnswerOf, ArgumentsOf, Enquiry } from '../engine/enquiries.ts';
import type { Hit, Item, Picture, Progress, Report, Screen } from '../engine/protocol.ts';
import type { Camera, Pixel } from '../features/camera/camera.ts';
import { fit } from '../features/camera/commands.ts';
import { componentsOf } from '../features/data/components.ts';
import { type Preferences, readPreferences } from '../features/performance/preferences.ts';
import { upcomingStates } from '../features/time/sequence.ts';
import { matching } from '../ui/search.ts';
import { differs, GROUPS, pictureOf, type View, type ViewChange } from '../view/schema.ts';
import { Address } from './address.ts';
import { keepWorker, PREFERENCES_KEY, storedPreferences, takeWorker } from './engine-worker.ts';
import type { Command } from './feature.ts';
import { History } from './history.ts';

const BRIEF_MILLISECONDS = 4000;

/** While the user is clicking on things that a command has asked for. */
export interface Prompt {
  readonly count: number;
  /** With this, it can be ended early. */
  readonly least?: number;
  /** Nodes by default. */
  readonly of?: 'node' | 'element' | 'point';
  /** What each is for. The last stands for any more. */
  readonly roles: readonly string[];
  readonly picked: readonly Item[];
  done(labels: number[], picked: readonly Item[]): unknown;
}

export interface Interruption {
  readonly message: string;
  readonly remedy: 'reload' | 'wait' | 'leave';
}

/** One open run in the page. Commands change its view; the engine, the panels and the address follow. */
export class Session {
  /** Reading a group of this subscribes to that group alone. */
  readonly view: View;
  readonly screen = signal<Screen>({ width: 1, height: 1, ratio: 1, dark: false });
  readonly picture = signal<Picture | undefined>(undefined);
  readonly hasPicture = computed(() => this.picture.get() !== undefined);
  readonly history = new History();
  readonly address: Address = new Address(this);
  /** The camera of what is on the canvas, which labels must follow. */
  readonly drawnCamera = signal<Camera | undefined>(undefined);
  /** Whether what is on the canvas has fewer faces than the model. */
  readonly isSimplified = signal(false);
  readonly preferences = signal(storedPreferences());
  /** Whether the canvas is still to change. */
  readonly busy = computed(() => this.drawing.get() || this.questions.get() > 0);
  readonly progress = signal<Progress | undefined>({ task: 'Starting' });
  /** Why the canvas does not show the view. */
  readonly problem = signal<string | undefined>(undefined);
  /** A fault of the device, which only a reload clears. */
  readonly fault = signal<string | undefined>(undefined);
  /** Why nothing more can be had from the server. It explains any `problem`, and is shown in its place. */
  readonly interruption = signal<Interruption | undefined>(undefined);
  /** Rises when what has failed is worth asking for again. */
  readonly attempts = signal(0);
  readonly messages = signal<readonly string[]>([]);
  /** The direction of play: 1, -1, or 0 when paused. */
  readonly playing = signal(0);
  readonly hover = signal<
    { readonly pixel: Pixel; readonly hit: Hit; readonly picture: Picture | undefined } | undefined
  >(undefined);
  /** An item that was searched for. It is marked until the picture changes. */
  readonly found = signal<{ readonly item: Item; readonly picture: Picture | undefined } | undefined>(undefined);
  readonly picking = signal<Prompt | undefined>(undefined);
  /** What the palette offers while it is open. */
  readonly menu = signal<{ readonly prompt: string; search(text: string): Command[] | Promise<Command[]> } | undefined>(
    undefined,
  );
  readonly engine: Promise<Remote<Engine>>;

  private readonly groups = new Map<keyof View, Signal.State<object>>();
  private readonly latest: Signal.State<Manifest>;
  private readonly remote = takeWorker();
  private readonly drawing = signal(true);
  private readonly questions = signal(0);
  private readonly ofFiles = new Set<string>();
  private serial = 0;
  isClosed = false;

  constructor(
    manifest: Manifest,
    readonly standing: Standing,
    view: View,
    canvas: HTMLCanvasElement,
  ) {
    this.latest = signal(manifest);
    this.view = {} as View;
    for (const group of GROUPS) {
      const values = signal<object>(view[group]);
      this.groups.set(group, values);
      Object.defineProperty(this.view, group, { enumerable: true, get: () => values.get() });
    }
    void this.remote.failed.then(() => this.fault.set('The drawing code could not be loaded from the server.'));
    const offscreen = canvas.transferControlToOffscreen();
    const report = proxy((message: Report) => this.receive(message));
    const { api, closing } = this.remote;
    this.engine = Promise.resolve(closing).then(
      () =>
        new api.Engine(transfer(offscreen, [offscreen]), document.baseURI, manifest, this.preferences.get(), report),
    );
  }

  /** While the job runs, it gains states. */
  get manifest(): Manifest {
    return this.latest.get();
  }

  /** The engine hears first, so that it knows every state that the page can ask for. */
  async grow(manifest: Manifest): Promise<void> {
    if (manifest.times.length > this.manifest.times.length) await (await this.engine).grow(manifest);
    this.latest.set(manifest);
  }

  retry(): Promise<void> {
    this.attempts.set(this.attempts.get() + 1);
    return this.change();
  }

  get components(): RunComponents {
    return componentsOf(this.manifest, this.view.formulae.definitions);
  }

  /** For controls: `setter('plot')('smooth')` is a function that changes that one setting. */
  setter<Group extends keyof View>(
    group: Group,
  ): <Name extends keyof View[Group]>(name: Name) => (value: View[Group][Name]) => Promise<void> {
    return (name) => (value) => this.change({ [group]: { [name]: value } });
  }

  /** Changes the view without drawing it. */
  set(change: ViewChange): void {
    for (const [group, values] of this.groups)
      if (change[group] && change[group] !== values.get()) values.set({ ...values.get(), ...change[group] });
  }

  /** Ends when the canvas shows the change, or `problem` says why it does not. */
  change(change: ViewChange = {}): Promise<void> {
    if (this.view.camera.size > 0 && differs(this.view, change)) this.history.record({ ...this.view });
    return this.show(change);
  }

  travel(direction: 'back' | 'forward'): Promise<void> {
    this.playing.set(0);
    return this.show(this.history.travel(direction, { ...this.view }) ?? {});
  }

  private async show(change: ViewChange): Promise<void> {
    if (this.isClosed) return;
    this.set(change);
    this.address.writeSoon();
    const serial = ++this.serial;
    const playing = this.playing.get();
    const upcoming = upcomingStates(this.view.time, this.manifest.times, playing);
    const request = {
      serial,
      view: pictureOf(this.view),
      screen: this.screen.get(),
      upcoming,
      playing: playing !== 0,
      preferences: this.preferences.get(),
    };
    this.drawing.set(true);
    try {
      await (await this.engine).show(request);
      if (serial === this.serial) this.problem.set(undefined);
    } catch (error) {
      this.problem.set((error as Error).message);
      this.progress.set(undefined);
      this.playing.set(0);
      this.drawing.set(false);
    }
  }

  /** Only what the user has chosen is stored, so that the rest follow later defaults. */
  prefer(change: Partial<Preferences>): Promise<void> {
    const defaults = readPreferences(null);
    this.preferences.set({ ...this.preferences.get(), ...change });
    const chosen = Object.entries(this.preferences.get()).filter(
      ([name, value]) => value !== defaults[name as keyof Preferences],
    );
    localStorage.setItem(PREFERENCES_KEY, JSON.stringify(Object.fromEntries(chosen)));
    return this.change();
  }

  /** Asks the engine about the picture, for a command that then changes the view. Undefined while there is no picture. */
  async ask<T>(question: (engine: Remote<Engine>) => Promise<T>): Promise<T | undefined> {
    return this.picture.get() && this.whileBusy(this.engine.then(question));
  }

  async whileBusy<T>(work: Promise<T>): Promise<T> {
    this.questions.set(this.questions.get() + 1);
    try {
      return await work;
    } finally {
      this.questions.set(this.questions.get() - 1);
    }
  }

  /** An enquiry whose failure is told to the user, and then gives undefined. */
  enquire<Name extends Enquiry>(name: Name, ...args: ArgumentsOf<Name>): Promise<AnswerOf<Name> | undefined> {
    return this.demand(name, ...args).catch((error: Error) => void this.tell(error.message));
  }

  demand<Name extends Enquiry>(name: Name, ...args: ArgumentsOf<Name>): Promise<AnswerOf<Name>> {
    return this.follow(name, args, false);
  }

  /** One that `replaces` gives up the last of its name that did. */
  follow<Name extends Enquiry>(name: Name, args: ArgumentsOf<Name>, replaces = true): Promise<AnswerOf<Name>> {
    const view = pictureOf(this.view);
    return this.whileBusy(
      this.engine.then((engine) => engine.enquire(name, view, args, replaces) as Promise<AnswerOf<Name>>),
    );
  }

  /** Opens the palette on these alone. */
  choose(prompt: string, commands: readonly Command[]): void {
    this.menu.set({ prompt, search: (text) => matching(commands, text) });
  }

  /** A brief message goes by itself. */
  tell(message: string, isBrief = false): void {
    this.messages.set([...this.messages.get().filter((other) => other !== message), message]);
    if (isBrief) setTimeout(() => this.dismiss(message), BRIEF_MILLISECONDS);
  }

  /** One that holds only until the run's files change. */
  tellOfFiles(message: string): void {
    this.ofFiles.add(message);
    this.tell(message);
  }

  dismissOfFiles(spared?: string): void {
    for (const message of this.ofFiles) if (message !== spared && this.ofFiles.delete(message)) this.dismiss(message);
  }

  dismiss(message: string): void {
    this.messages.set(this.messages.get().filter((other) => other !== message));
  }

  close(): void {
    this.isClosed = true;
    const isIdle =
      !this.busy.get() && !this.playing.get() && this.hasPicture.get() && !this.fault.get() && !this.problem.get();
    this.playing.set(0);
    // Ending the worker is the one sure way to stop what it is doing.
    if (isIdle) keepWorker({ ...this.remote, closing: this.engine.then((engine) => engine.close()) });
    else this.remote.worker.terminate();
  }

  private receive(report: Report): void {
    if (report.kind === 'picture') {
      this.picture.set(report.picture);
      // Not when `show` ends: reports come by another port, and can arrive after that.
      if (this.view.camera.size === 0) fit(this).catch((error: Error) => this.problem.set(error.message));
    } else if (report.kind === 'progress') {
      this.progress.set(report.progress);
    } else if (report.kind === 'failure') {
      this.fault.set(this.fault.get() ?? report.message);
    } else {
      this.drawnCamera.set(report.camera);
      this.isSimplified.set(report.isSimplified);
      if (!report.final || report.serial !== this.serial) return;
      this.drawing.set(false);
    }
  }
}
