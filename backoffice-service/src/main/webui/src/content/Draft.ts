import { api, type Api, ok, queries, Refusal } from "../api/client";

type Document = Api["DocumentDetail"];
type Fields = Record<string, unknown>;

/** Stands for the name among the aliases, none of which can start with a colon. */
export const NAME = ":name";

const OVERTAKEN = "Someone else has just changed this page. Look at it, and try again.";
const IDLE = 1200;
const RETRY = 4000;

const fieldsOf = (document: Document): Fields => ({ ...document.values, [NAME]: document.name });

const differ = (a: unknown, b: unknown) => JSON.stringify(a ?? null) !== JSON.stringify(b ?? null);

const unsaved = new Set<Draft>();
addEventListener("beforeunload", (event) => unsaved.size > 0 && event.preventDefault());

/**
 * One editor's work on one language of a page. It sends only the fields that were touched, always with If-Match.
 * It goes on saving after its screen is left, and keeps what is not saved yet in the browser.
 */
export class Draft {
  /** What was typed and is not saved. */
  private edits: Fields = {};
  /** What was typed and is saved. It is shown in place of the server's spelling, which would disturb the typing. */
  private typed: Fields = {};
  private work: Promise<unknown> = Promise.resolve();
  private timer?: number;
  /** How often someone else's changes have come in. */
  private arrivals = 0;
  private readonly listeners = new Set<() => void>();
  private readonly shelf: string;

  version = 0;
  /** Rises for a field when its value is replaced from outside. */
  readonly epochs: Record<string, number> = {};
  /** The fields that someone else saved while this editor was changing them. */
  readonly conflicts = new Set<string>();
  /** The other fields that someone else has saved. */
  readonly arrived = new Set<string>();
  readonly refusals = new Map<string, string>();
  trouble?: string;

  private constructor(
    public document: Document,
    readonly culture: string,
    user: string,
  ) {
    this.shelf = `draft ${user} ${document.id} ${culture}`;
  }

  static async open(id: string, culture: string, user: string): Promise<Draft> {
    const known = [...unsaved].find((draft) => draft.document.id === id && draft.culture === culture);
    if (known) return known;
    const draft = new Draft(await Draft.read(id, culture), culture, user);
    const kept = JSON.parse(localStorage.getItem(draft.shelf) ?? "{}") as Record<string, { was: unknown; is: unknown }>;
    for (const [field, { was, is }] of Object.entries(kept)) {
      const now = fieldsOf(draft.document)[field];
      if (differ(is, now) && differ(was, now)) draft.conflicts.add(field);
      if (differ(is, now)) draft.set(field, is);
    }
    if (!draft.dirty) localStorage.removeItem(draft.shelf);
    return draft;
  }

  private static read(id: string, culture: string) {
    return ok(api.GET("/api/v1/documents/{id}", { params: { path: { id }, query: { culture } } }));
  }

  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get fields(): Fields {
    return { ...fieldsOf(this.document), ...this.typed, ...this.edits };
  }

  get dirty(): boolean {
    return Object.keys(this.edits).length > 0;
  }

  /** The parameters of a write that must not pass over a change which this editor has not seen. */
  get params() {
    return { path: { id: this.document.id }, header: { "If-Match": `"${this.document.revision}"` } };
  }

  theirs(field: string): unknown {
    return fieldsOf(this.document)[field];
  }

  set(field: string, value: unknown) {
    this.edits = { ...this.edits, [field]: value };
    // A language begins with its name.
    if (this.fields[NAME] == null) this.edits[NAME] = this.document.draftVariants[0]?.name;
    this.refusals.delete(field);
    this.saveIn(IDLE);
    this.changed();
  }

  /** This editor's value is saved either way, so both are in the history. */
  async resolve(field: string, keep: "mine" | "theirs") {
    const theirs = this.theirs(field) ?? null;
    this.conflicts.delete(field);
    await this.save();
    if (keep === "mine") return;
    if (field in this.edits) {
      this.conflicts.add(field);
      return this.changed();
    }
    this.replace(field);
    this.set(field, theirs);
    await this.save();
  }

  discard() {
    Object.keys(this.edits).forEach((field) => this.replace(field));
    this.edits = {};
    this.conflicts.clear();
    this.refusals.clear();
    this.trouble = undefined;
    this.changed();
  }

  dismiss() {
    this.arrived.clear();
    this.changed();
  }

  /** Saves what can be saved. It never fails: the reason is in `trouble`, `refusals` or `conflicts`. */
  save(): Promise<unknown> {
    return this.inTurn(async () => {
      try {
        while (await this.sendOnce());
        this.trouble = undefined;
      } catch (error) {
        this.trouble = (error as Error).message;
        if (error instanceof Refusal && (error.status === 0 || error.status >= 500)) this.saveIn(RETRY);
      }
    });
  }

  /** Takes in what others have saved. */
  refresh(): Promise<unknown> {
    return this.inTurn(() => this.reload()).catch(() => undefined);
  }

  /** Saves, and then makes a change to the page itself. */
  async act<T>(action: () => Promise<T>): Promise<T> {
    const seen = this.arrivals;
    await this.save();
    if (this.dirty) throw new Error(this.trouble ?? "Some changes are not saved yet. See to the marked fields first.");
    return this.inTurn(async () => {
      if (this.arrivals !== seen) throw new Error(OVERTAKEN);
      // A failed read must not hide how the action went, or the editor would repeat one that was done.
      const catchUp = () => this.reload().catch(() => undefined);
      try {
        const result = await action();
        await catchUp();
        this.arrived.clear();
        return result;
      } catch (error) {
        await catchUp();
        throw error instanceof Refusal && error.status === 412 ? new Error(OVERTAKEN) : error;
      }
    });
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.work.then(task).finally(() => this.changed());
    this.work = result.catch(() => undefined);
    return result;
  }

  private saveIn(delay: number) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), delay);
  }

  /** Returns whether it has to be tried again. */
  private async sendOnce(): Promise<boolean> {
    const sent = Object.fromEntries(
      Object.entries(this.edits).filter(([field]) => !this.conflicts.has(field) && !this.refusals.has(field)),
    );
    if (Object.keys(sent).length === 0) return false;
    const { [NAME]: name, ...values } = sent;
    const { error, response } = await api.PATCH("/api/v1/documents/{id}", {
      params: this.params,
      body: { name: name as string | undefined, culture: this.document.culture, values },
    });
    if (response.status === 412) {
      await this.reload();
      return true;
    }
    if (!response.ok) {
      const refusal = Refusal.of(response.status, error);
      const field = refusal.field === "name" ? NAME : (refusal.field?.split(".")[1] ?? "");
      if (!(field in sent)) throw refusal;
      // One bad value must not keep the others from being saved.
      this.refusals.set(field, refusal.reason);
      if (this.edits[field] !== sent[field]) this.refusals.delete(field);
      return true;
    }
    this.typed = { ...this.typed, ...sent };
    this.edits = Object.fromEntries(
      Object.entries(this.edits).filter(([field, value]) => !(field in sent) || value !== sent[field]),
    );
    await this.reload({ revision: Number(response.headers.get("ETag")?.replace(/\D/g, "")), sent });
    void queries.invalidateQueries({ queryKey: ["tree"] });
    return false;
  }

  private async reload(own?: { revision: number; sent: Fields }) {
    const latest = await Draft.read(this.document.id, this.culture);
    const [before, after] = [{ ...fieldsOf(this.document), ...own?.sent }, fieldsOf(latest)];
    if (latest.revision !== (own?.revision ?? this.document.revision)) {
      for (const field of Object.keys({ ...before, ...after }).filter((field) => differ(before[field], after[field]))) {
        if (!(field in this.edits)) {
          this.replace(field);
          this.arrived.add(field);
          this.arrivals++;
        } else if (differ(this.edits[field], after[field])) {
          this.conflicts.add(field);
        }
      }
    }
    this.document = latest;
  }

  private replace(field: string) {
    this.typed = Object.fromEntries(Object.entries(this.typed).filter(([other]) => other !== field));
    this.epochs[field] = (this.epochs[field] ?? 0) + 1;
  }

  private changed() {
    this.version++;
    this.listeners.forEach((listener) => listener());
    if (!this.dirty) {
      // What is kept may be another tab's.
      if (unsaved.delete(this)) localStorage.removeItem(this.shelf);
      return;
    }
    unsaved.add(this);
    // A field in conflict keeps no earlier value, so that it is in conflict again after a reload.
    const kept = Object.entries(this.edits).map(([field, is]) => [
      field,
      { is, was: this.conflicts.has(field) ? { conflict: true } : this.theirs(field) },
    ]);
    try {
      localStorage.setItem(this.shelf, JSON.stringify(Object.fromEntries(kept)));
    } catch {
      // The browser's store is full. The warning on leaving still holds.
    }
  }
}
