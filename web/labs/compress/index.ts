import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import * as v from "valibot";
import { CodetreeError, messageOf } from "../../api/error.js";
import { coderNames } from "../../locales/coder-names.js";
import { compress, compressHelp } from "../../locales/compress.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { BwtStage, BwtStages, ByteStatistics, FileMethod } from "../../types/index.js";
import type { Message } from "../../types/message.js";
import "../../widgets/chart.js";
import type { ChartModel } from "../../widgets/chart.js";
import {
  button,
  type Content,
  cancelledNotice,
  errorNotice,
  examplesMenu,
  progressBar,
} from "../../widgets/controls.js";
import { type Figure, figureList, meter } from "../../widgets/figures.js";
import { download, dropZone, fileButton, readFile } from "../../widgets/files.js";
import { math, sum } from "../../widgets/formula.js";
import { iconButton } from "../../widgets/icons.js";
import { element } from "../../widgets/widget.js";
import { Lab, type LabDefinition, labLayout } from "../lab.js";
import { onward } from "../shared/cargo.js";
import { SAMPLES, sampleFile } from "./samples.js";
import { Trial } from "./trial.js";

/** A user's own file is never part of the state, and so never in a link. `text` comes from another lab. */
const compressSchema = v.object({ sample: v.optional(v.picklist(SAMPLES), "english"), text: v.optional(v.string()) });

type CompressState = v.InferOutput<typeof compressSchema>;

const MOST_CARRIED_BYTES = 200_000;

/** Undefined unless the file is a text in UTF-8, and short enough for the other labs to show. */
function textOf(bytes: Uint8Array): string | undefined {
  const text = bytes.length <= MOST_CARRIED_BYTES ? new TextDecoder().decode(bytes) : undefined;
  return text?.includes("\0") || text?.includes("\ufffd") ? undefined : text;
}

/** Draws the rows of a list of sizes, each with its share of the file's `length`. */
const sizeBar =
  (tr: Translator, length: number, longest: number) =>
  (name: string, size: number | undefined, tone: number, action: Content = nothing, remark = ""): Content =>
    html`<li><span>${name}</span>
      ${meter((size ?? 0) / longest, size === undefined ? "…" : `${tr.number(size)}${length > 0 ? ` · ${tr.percent(size / length, 1)}` : ""}`, tone)}
      <span>${action}</span>${remark ? html`<small class="hint">${remark}</small>` : nothing}</li>`;

@element("ct-compress")
export class CompressLab extends Lab<CompressState> {
  protected override readonly help = compressHelp;
  @state() private trial: Trial | undefined;
  @state() private fileError: Message | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.trial?.cancel();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.trial?.cancelled) void this.trial.run();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("state")) return;
    const { sample, text } = this.state;
    this.#start(
      text ? { name: this.tr.t(compress.textFile), bytes: new TextEncoder().encode(text) } : sampleFile(sample),
    );
  }

  #start({ name, bytes }: { name: string; bytes: Uint8Array<ArrayBuffer> }): void {
    this.trial?.cancel();
    this.fileError = undefined;
    this.trial = new Trial(this, name, bytes);
    void this.trial.run();
  }

  readonly #open = async ([file]: File[]): Promise<void> => {
    if (!file) return;
    const bytes = await readFile(this.env, file, /\.ctz$/i.test(file.name) ? "limit-container" : "limit-file");
    if (bytes instanceof CodetreeError) this.fileError = messageOf(bytes);
    else this.#start({ name: file.name, bytes });
  };

  #filePanel(trial: Trial): Content {
    const { env, tr } = this;
    return dropZone(env, this.#open, [
      env.readOnly
        ? nothing
        : html`<div class="drop-target"><p>${tr.t(compress.dropHint)}</p>${fileButton(env, this.#open)}</div>`,
      html`<p role="status"><b>${trial.name}</b> · ${tr.t(compress.byteCount, { count: trial.bytes.length })}</p>`,
      errorNotice(env, this.fileError ?? trial.error),
      trial.restored
        ? html`<p class="callout">${tr.t(compress.restored)}</p><div class="row">${button(env, compress.downloadRestored, () => download(trial.name, trial.bytes), "primary")}</div>`
        : nothing,
      trial.progress === undefined ? nothing : progressBar(env, trial.progress, () => trial.cancel()),
      trial.cancelled ? cancelledNotice(env, () => void trial.run()) : nothing,
      onward(env, "compress", { text: this.memo("text", [trial.bytes], () => textOf(trial.bytes)) }),
    ]);
  }

  #sizes(trial: Trial, { length, entropyBound }: ByteStatistics): Content {
    const { tr } = this;
    const names: Record<FileMethod, string> = {
      huffman: "Huffman",
      tunstall: "Tunstall",
      lz78: "LZ78",
      lzw: "LZW",
      arithmetic: tr.t(coderNames.arithmetic),
      ans: coderNames.rans,
      bwt: coderNames.bwt,
      context: tr.t(compress.context),
    };
    const longest = Math.max(length, trial.gzip ?? 0, ...[...trial.sizes.values()].map(({ size }) => size)) || 1;
    const bar = sizeBar(tr, length, longest);
    const methodBar = (method: FileMethod): Content => {
      const { size, stored } = trial.sizes.get(method) ?? {};
      const unavailable = size === undefined || trial.progress !== undefined;
      const action = iconButton(
        "download",
        tr.t(compress.downloadAs, { method: names[method] }),
        () => void trial.save(method),
        unavailable,
      );
      return bar(names[method], size, 0, action, stored ? tr.t(compress.stored) : "");
    };
    return html`<p class="hint">${tr.t(compress.sizesHint)}</p>
      <ul class="sizes">${bar(tr.t(compress.original), length, 3)}${bar(tr.t(compress.bound), entropyBound, 1)}${trial.methods.map(methodBar)}${bar(tr.t(compress.gzip), trial.gzip, 2)}</ul>`;
  }

  #stages({ transform, moveToFront, runLengths, codedSize }: BwtStages): Content {
    const { tr } = this;
    const bar = sizeBar(tr, transform.length, Math.max(transform.length, codedSize) || 1);
    const stageBar = (name: string, { length, entropy, entropyBound }: BwtStage): Content =>
      bar(name, entropyBound, 1, nothing, tr.t(compress.stageSymbols, { count: length, entropy: tr.number(entropy) }));
    return html`<p class="hint">${tr.t(compress.stagesHint)}</p>
      <ol class="sizes">${[
        stageBar(tr.t(compress.afterTransform), transform),
        stageBar(tr.t(compress.afterMoveToFront), moveToFront),
        stageBar(tr.t(compress.afterRunLengths), runLengths),
        bar(tr.t(compress.coded), codedSize, 0),
      ]}</ol>`;
  }

  #figures({ entropies, counts, length }: ByteStatistics): Figure[] {
    const { tr } = this;
    const unit = tr.t(compress.bitsPerByte);
    const [first = "", second = "", third = ""] = entropies.map((bits) => tr.number(bits));
    const share = (count: number) => math`frac{${count}}{${length}}`;
    const remark = tr.t(compress.orderRemark);
    return [
      {
        name: compress.order0,
        value: first,
        unit,
        formulas: [
          math`H(X_n) = − (${sum(counts.filter(Boolean), (count) => math`${share(count)} log_2 ${share(count)}`)}) ≈ ${first}`,
        ],
      },
      { name: compress.order1, value: second, unit, formulas: [math`H(X_n | X_{n − 1}) ≈ ${second}`], remark },
      { name: compress.order2, value: third, unit, formulas: [math`H(X_n | X_{n − 1}, X_{n − 2}) ≈ ${third}`], remark },
    ];
  }

  #histogram({ counts }: ByteStatistics): ChartModel {
    const { tr } = this;
    const series = [
      {
        name: tr.t(terms.count),
        kind: "bars" as const,
        barWidth: 1,
        points: counts.map((count, value) => [value, count] as const),
      },
    ];
    return {
      name: tr.t(compress.histogram),
      xTitle: tr.t(compress.byteValue),
      yTitle: tr.t(terms.count),
      wholeX: true,
      fromZero: true,
      series,
    };
  }

  protected override render(): Content {
    const { env, trial } = this;
    if (!trial) return nothing;
    const { statistics, bwtStages } = trial;
    const examples = examplesMenu(
      env,
      SAMPLES.map((sample) => ({ name: compress[sample], sample })),
      ({ sample }) => this.patch({ sample, text: undefined }),
    );
    const inputs = this.panel("source", compress.file, () => this.#filePanel(trial), examples);
    if (!statistics) return labLayout({ inputs, main: html`<div></div>` });
    return labLayout({
      inputs,
      main: [
        this.panel("plot", compress.sizes, () => this.#sizes(trial, statistics)),
        bwtStages ? this.panel("stages", compress.stages, () => this.#stages(bwtStages)) : nothing,
        this.panel(
          "histogram",
          compress.histogram,
          () =>
            html`<ct-chart .env=${env} .model=${this.memo("histogram", [statistics, env], () => this.#histogram(statistics))}></ct-chart>`,
        ),
      ],
      figures: this.panel("figures", terms.figures, () => figureList(env, this.#figures(statistics))),
    });
  }
}

export const compressLab: LabDefinition<CompressState> = {
  tag: "ct-compress",
  schema: compressSchema,
  initial: ({ language }) => ({ sample: language === "fr" ? "french" : "english" }),
  receive: (state, { text }) => ({ ...state, text }),
  panels: {
    source: compress.file,
    plot: compress.sizes,
    stages: compress.stages,
    histogram: compress.histogram,
    figures: terms.figures,
  },
};
