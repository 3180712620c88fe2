import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import * as v from "valibot";
import { common } from "../../locales/common.js";
import { inspect, inspectHelp } from "../../locales/inspect.js";
import { shared } from "../../locales/shared.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Sideways } from "../../trees/direction.js";
import type { Analysis, KraftCode, ParsedCode, ReadOptions } from "../../types/index.js";
import type { Message } from "../../types/message.js";
import type { Phrase } from "../../types/phrase.js";
import { Computation, sameData } from "../../widgets/computation.js";
import {
  activity,
  button,
  type Content,
  clearButton,
  errorNotice,
  examplesMenu,
  noteList,
  numberField,
  result,
  segmented,
  textField,
} from "../../widgets/controls.js";
import { figureList } from "../../widgets/figures.js";
import { dropZone, fileButton } from "../../widgets/files.js";
import { fitGrid } from "../../widgets/grid-editor.js";
import { announceLoss } from "../../widgets/loss.js";
import { onward } from "../shared/cargo.js";
import { codeCargo, withCargo } from "./cargo.js";
import "../../widgets/reading.js";
import { TextOpener } from "../../widgets/text-opener.js";
import { CodeTree } from "../../widgets/tree/code-tree.js";
import { weightWriter } from "../../widgets/tree/weights.js";
import { type Cargo, element } from "../../widgets/widget.js";
import { Lab, type LabDefinition, labLayout } from "../lab.js";
import { lengthOf } from "../shared/code-figures.js";
import { sampleText } from "../shared/coder.js";
import { encoding } from "../shared/coder-state.js";
import { budgetBar } from "./budget.js";
import { analysisArguments, codeGrid, codeList, pastedInGrid, rowsOfCode } from "./code-input.js";
import { danglingSteps } from "./dangling.js";
import { exampleState, firstExample, inspectExamples } from "./examples.js";
import { splitLengths } from "./from-lengths.js";
import { ladder } from "./ladder.js";
import { figuresOf, isWeighted, verdicts, wordTable } from "./optimality.js";
import { type InspectState, inspectSchema } from "./state.js";

const HEAVY_DIGITS = 4000;

@element("ct-inspect")
export class InspectLab extends Lab<InspectState> {
  protected override readonly help = inspectHelp;
  @state() private lit: number | undefined;
  protected override readonly outcomes = ["properties", "optimality", "coder"];
  readonly #parsed = new Computation<ParsedCode>(this);
  readonly #analysis = new Computation<Analysis>(this);
  readonly #kraft = new Computation<KraftCode>(this);
  readonly #point = (entry: number | undefined): void => {
    this.lit = entry;
  };
  readonly #edit = (changes: Partial<InspectState>): void => {
    this.#opener.error = undefined;
    this.patch({ ...changes, step: null });
  };

  readonly #opener = new TextOpener(this, (list, isNew) =>
    this.#edit({ mode: "list", list, options: isNew ? {} : this.state.options }),
  );

  get #listedRows(): string[][] | undefined {
    const parsed = this.#parsed.fresh;
    return this.memo("rows", [parsed], () => parsed && rowsOfCode(parsed));
  }

  protected override willUpdate(): void {
    const { mode, list, options, lengths, radix } = this.state;
    if (mode === "lengths") {
      this.#kraft.run(
        "codeFromLengths",
        [splitLengths(lengths), { radix: radix ?? 2 }],
        lengths.length > 300 || /\d{3}/.test(lengths),
      );
      return;
    }
    if (mode === "list" || options) this.#parsed.run("parseCode", [list, options], list.length > 2 * HEAVY_DIGITS);
    else this.#parsed.suspend();
    const rows = mode === "list" ? this.#listedRows : this.state.rows;
    const args = this.memo(
      "arguments",
      [rows, radix, mode],
      () => rows && analysisArguments(rows, radix, mode === "table"),
    );
    if (args) this.#analysis.run("analyzeCode", args, args[0].join("").length > HEAVY_DIGITS);
    else this.#analysis.suspend();
  }

  protected override helpOn(id: string, title: Phrase): Phrase | undefined {
    return title === inspect.construction ? inspectHelp.construction : super.helpOn(id, title);
  }

  #editAsTable(rows: string[][], changes: Partial<InspectState> = {}): void {
    if (this.state.rows.length > 0) announceLoss(this, "replaced");
    this.#edit({ mode: "table", rows, ...changes });
  }

  #lengthsEditor(): Content {
    const { env, state } = this;
    const { fresh, error } = this.#kraft;
    const inspectIt = (): void =>
      this.#editAsTable(
        rowsOfCode({ codewords: fresh?.codewords ?? [], symbols: fresh?.symbols ?? null, weights: null }),
        { coder: encoding() },
      );
    return [
      textField(env, {
        label: inspect.lengths,
        value: state.lengths,
        look: "wide",
        error: error?.code === "kraft-exceeded" ? undefined : error,
        onChange: (lengths) => this.#edit({ lengths }),
      }),
      html`<div class="row">
        ${numberField(env, { label: terms.radix, value: state.radix ?? 2, min: 2, max: 36, onChange: (radix) => this.#edit({ radix }) })}
        ${fresh && !env.readOnly ? button(env, inspect.inspectThis, inspectIt) : nothing}
      </div>`,
      this.#howRead(),
      activity(env, this.#kraft),
    ];
  }

  get #error(): Message | undefined {
    return (this.state.mode === "list" ? this.#parsed.error : undefined) ?? this.#analysis.error;
  }

  /** Under the grid, it is shown for as long as the rows are those that were pasted. */
  #howRead(): Content {
    const { env } = this;
    const { mode, list, options, rows } = this.state;
    const parsed = mode === "list" || (mode === "table" && sameData(this.#listedRows, rows)) ? this.#parsed : undefined;
    return html`${errorNotice(env, this.#opener.error)}<ct-reading .env=${env} .table=${parsed?.fresh} .error=${parsed?.error} .options=${parsed && options}
      .file=${this.#opener.fileOf(parsed ? list : "")}
      .onChange=${(chosen: ReadOptions) => this.#edit(mode === "list" ? { options: chosen } : pastedInGrid(env, list, chosen))}></ct-reading>`;
  }

  #listTools(): Content {
    const { env } = this;
    const rows = this.#listedRows;
    const editable = rows && fitGrid(this.#parsed.fresh?.symbols ?? null) && !env.readOnly;
    return html`<div class="row">${fileButton(env, this.#opener.open)}
      ${this.state.list ? clearButton(env, () => this.#opener.accept("")) : nothing}
      ${editable ? button(env, shared.editAsTable, () => this.#editAsTable(rows)) : nothing}</div>`;
  }

  #codeEditor(): Content {
    const { env, state } = this;
    const analysis = this.#analysis;
    const listed = state.mode === "list";
    return [
      listed
        ? codeList(env, state, this.#error, this.#edit)
        : codeGrid(env, state, analysis.error, this.#edit, { lit: this.lit, onPoint: this.#point }),
      this.#howRead(),
      listed ? this.#listTools() : nothing,
      numberField(env, {
        label: inspect.radixOverride,
        value: state.radix,
        min: 2,
        max: 36,
        onChange: (radix) => this.#edit({ radix }),
        onClear: () => this.#edit({ radix: null }),
      }),
      analysis.fresh ? html`<p class="hint">${this.tr.t(inspect.radixFound, { ...analysis.fresh })}</p>` : nothing,
      noteList(env, analysis.fresh?.notes),
      activity(env, this.#parsed),
      activity(env, analysis),
    ];
  }

  get #cargo(): Cargo | undefined {
    const { mode, rows, coder } = this.state;
    const code = mode === "lengths" ? undefined : this.#analysis.fresh;
    return code && codeCargo(code, (mode === "list" ? this.#listedRows : rows) ?? [], coder);
  }

  #editor(): Content {
    const { env, state } = this;
    const changeMode = (mode: InspectState["mode"]): void => {
      // An empty tab starts from the code on show.
      const rows = mode === "table" && state.rows.length === 0 ? (this.#listedRows ?? []) : state.rows;
      const list =
        mode === "list" && state.list === "" && this.#analysis.fresh
          ? `{${this.#analysis.fresh.codewords.join(", ")}}`
          : state.list;
      this.#edit({ mode, rows, list, options: list === state.list ? state.options : undefined });
    };
    return dropZone(env, this.#opener.open, [
      env.readOnly
        ? nothing
        : segmented(env, {
            label: shared.entryMode,
            choices: { list: inspect.listMode, table: shared.tableMode, lengths: inspect.lengthsMode },
            value: state.mode,
            onChange: changeMode,
          }),
      state.mode === "lengths" ? [this.#howRead(), this.#lengthsEditor()] : this.#codeEditor(),
      onward(env, "inspect", this.#cargo),
    ]);
  }

  #tree(code: Analysis): Content {
    const { env, tr } = this;
    const { tree, shares } = this.memo("tree", [code, tr], () => {
      const sharing = new Map<string | null, string[]>();
      for (const [entry, word] of code.codewords.entries())
        sharing.set(word, [...(sharing.get(word)?.slice(0, 8) ?? []), visible(code.symbols[entry] ?? "")]);
      const label = (entry: number): string => sharing.get(code.codewords[entry] ?? null)?.join(" = ") ?? "";
      const rows = (this.state.mode === "list" ? this.#listedRows : this.state.rows) ?? [];
      const weights = rows.flatMap(([, , weight]) => weight?.trim() || []);
      const weight = code.tree && isWeighted(code) ? weightWriter(env, weights, code.tree) : undefined;
      return {
        tree: code.tree && new CodeTree(tr, code.tree, { label, weight, signs: code.signs, unused: code.radix <= 10 }),
        shares: code.codewords.flatMap((word, entry) =>
          word === null ? [] : { label: visible(code.symbols[entry] ?? ""), length: lengthOf(word), entry },
        ),
      };
    });
    if (!tree) return nothing;
    const first = this.lit === undefined ? undefined : code.codewords.indexOf(code.codewords[this.lit] ?? null);
    return html`<ct-tree .env=${env} .model=${tree.whole} .label=${tr.t(shared.treeLabel, { count: code.symbols.length })} .lit=${tree.nodeOf(first)}
        .onPoint=${(id: number | undefined) => this.#point(tree.entryAt(id))} .sideways=${this.state.sideways} .onTurn=${(sideways: Sideways) => this.patch({ sideways })}></ct-tree>
      ${budgetBar(tr, shares, code.radix, code.kraftSum, this.lit)}`;
  }

  #figures(code: Analysis): Content {
    const { env, tr } = this;
    return html`${this.memo("figures", [code, env], () => figureList(env, figuresOf(tr, code)))}
      <ct-table .env=${env} .model=${wordTable(tr, code)} .lit=${this.lit} .onPoint=${this.#point}></ct-table>
      ${isWeighted(code) ? nothing : html`<p class="hint">${tr.t(inspect.needsWeights)}</p>`}`;
  }

  protected override render(): Content {
    const { env, state } = this;
    const examples = examplesMenu(env, inspectExamples, (example) =>
      this.patch({ options: undefined, ...exampleState(this.tr, example) }),
    );
    const inputs = this.panel("code", terms.code, () => this.#editor(), examples);
    if (state.mode === "lengths") {
      const construction = (): Content =>
        html`<ct-from-lengths .env=${env} .code=${this.#kraft} .state=${state} .onChange=${(changes: Partial<InspectState>) => this.patch(changes)}></ct-from-lengths>`;
      return labLayout({ inputs, main: this.panel("tree", inspect.construction, construction) });
    }
    const of = (draw: (code: Analysis) => Content) => (): Content => result(this.#analysis, draw);
    const coder = (code: Analysis): Content =>
      html`<ct-coder .env=${env} .code=${code} .state=${state.coder} .sample=${sampleText(code.symbols)} .lit=${this.lit} .onPoint=${this.#point}
        .onChange=${(changed: InspectState["coder"]) => this.patch({ coder: changed })}></ct-coder>`;
    const weighted = this.#analysis.value !== undefined && isWeighted(this.#analysis.value);
    return labLayout({
      inputs,
      main: [
        this.shows("code") ? nothing : errorNotice(env, this.#error),
        this.panel(
          "properties",
          inspect.properties,
          of((code) => ladder(env, code)),
        ),
        weighted
          ? this.panel(
              "optimality",
              inspect.optimality,
              of((code) => (isWeighted(code) ? verdicts(env, code) : nothing)),
            )
          : nothing,
        this.panel(
          "tree",
          common.tree,
          of((code) => this.#tree(code)),
        ),
      ],
      figures: this.panel(
        "figures",
        terms.figures,
        of((code) => this.#figures(code)),
      ),
      below: [
        this.panel(
          "steps",
          inspect.test,
          of((code) => danglingSteps(env, code, state.step, (step) => this.patch({ step }))),
        ),
        this.panel("coder", terms.coding, of(coder)),
      ],
    });
  }
}

export const inspectLab: LabDefinition<InspectState> = {
  tag: "ct-inspect",
  schema: inspectSchema,
  initial: (tr) => exampleState(tr, firstExample),
  fromAttributes: (state, { source, text, radix = state.radix ?? undefined }) =>
    v.parse(inspectSchema, {
      ...state,
      radix,
      ...(source !== undefined && { mode: "list", list: source, options: undefined, coder: encoding(text) }),
    }),
  receive: withCargo,
  panels: {
    code: terms.code,
    properties: inspect.properties,
    optimality: inspect.optimality,
    tree: common.tree,
    figures: terms.figures,
    steps: inspect.test,
    coder: terms.coding,
  },
};
