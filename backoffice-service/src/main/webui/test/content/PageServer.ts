type Values = Record<string, unknown>;

interface Patch {
  name?: string;
  culture?: string;
  values: Values;
}

const problem = (status: number, detail: string, field?: string) => Response.json({ detail, field }, { status });

/** One page in the management API, in memory. As there, its languages share one revision. */
export class PageServer {
  revision = 1;
  readonly languages: Record<string, { name: string | null; values: Values }> = {
    "en-GB": { name: "Ferry", values: { title: "Title", body: "Body" } },
    "sv-SE": { name: null, values: {} },
  };
  /** Every write that was tried, whatever became of it. */
  readonly patches: (Patch & { ifMatch: string | null })[] = [];
  offline = false;
  /** The status that every write is answered with. */
  failure?: number;
  /** The field and the reason, for a write that is not valid. */
  check: (patch: Patch) => [string, string] | undefined = () => undefined;
  /** How a value is spelt once it is stored. */
  spell = (value: unknown) => value;
  /** Happens once, while the next write is on its way here. */
  beforeWrite?: () => void;
  /** Happens once, between the next write and its answer. */
  afterWrite?: () => void;

  get values(): Values {
    return this.languages["en-GB"].values;
  }

  /** Also stands for someone else's save. */
  store(values: Values, name?: string, culture = "en-GB") {
    const old = this.languages[culture];
    const kept = Object.entries({ ...old.values, ...values }).filter(([, value]) => value !== null);
    this.languages[culture] = { name: name ?? old.name, values: Object.fromEntries(kept) };
    this.revision++;
  }

  answer = async (request: Request): Promise<Response> => {
    const ifMatch = request.headers.get("If-Match");
    const patch = request.method === "PATCH" ? ((await request.json()) as Patch) : undefined;
    if (patch) this.patches.push({ ...patch, ifMatch });
    if (this.offline) throw new TypeError("Failed to fetch");
    return patch ? this.write(patch, ifMatch) : this.read(new URL(request.url));
  };

  private read({ pathname, searchParams }: URL) {
    const culture = searchParams.get("culture") as string;
    return Response.json({
      id: pathname.split("/").at(-1),
      revision: this.revision,
      culture,
      ...this.languages[culture],
      draftVariants: Object.entries(this.languages).flatMap(([culture, { name }]) => (name ? { culture, name } : [])),
    });
  }

  private write(patch: Patch, ifMatch: string | null) {
    this.happen("beforeWrite");
    if (this.failure) return problem(this.failure, `Failure ${this.failure}.`);
    if (ifMatch !== `"${this.revision}"`) return problem(412, "The page has changed.");
    const fault = this.check(patch);
    if (fault) return problem(400, fault.join(": "), fault[0]);
    const spelt = Object.entries(patch.values).map(([alias, value]) => [alias, this.spell(value)]);
    this.store(Object.fromEntries(spelt), patch.name, patch.culture);
    const response = Response.json({}, { headers: { ETag: `"${this.revision}"` } });
    this.happen("afterWrite");
    return response;
  }

  private happen(moment: "beforeWrite" | "afterWrite") {
    const event = this[moment];
    this[moment] = undefined;
    event?.();
  }
}
