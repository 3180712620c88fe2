import { html, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { html as staticHtml, unsafeStatic } from "lit/static-html.js";
import * as v from "valibot";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import type { LabDefinition } from "../labs/lab.js";
import { buildLab } from "../labs/symbol-codes/index.js";
import type { Message } from "../types/message.js";
import { type Content, errorNotice } from "../widgets/controls.js";
import { type Env, element } from "../widgets/widget.js";
import { labs } from "./labs.js";
import { readFragment, type Snapshot } from "./link.js";
import { Shell } from "./shell.js";
import { UndoHistory } from "./undo.js";

const STATE_ATTRIBUTES = ["state", "source", "method", "radix", "text"];

/** One lab, set up by attributes. It touches nothing outside itself. */
@element("codetree-playground")
export class Playground extends Shell {
  @property() lab = "build";
  @property() source: string | undefined;
  @property() method: string | undefined;
  @property() radix: string | undefined;
  @property() text: string | undefined;
  /** Names separated by spaces or commas. By default, all. */
  @property() panels: string | undefined;
  /** A link from the Share dialog, or its fragment. */
  @property() state: string | undefined;
  @state() protected fault: Message | undefined;
  protected readonly states = new Map<string, object>();
  protected readonly history = new UndoHistory(this, {
    keys: () => this.keyTarget,
    lab: () => this.lab,
    state: () => this.states.get(this.lab),
    restore: (labState) => this.labChanged(labState),
  });
  #attributesRead = false;

  protected get keyTarget(): EventTarget {
    return this;
  }

  protected get definition(): LabDefinition {
    return (Object.hasOwn(labs, this.lab) && labs[this.lab]) || buildLab;
  }

  protected get panelList(): string[] | undefined {
    return this.panels?.split(/[\s,]+/).filter(Boolean);
  }

  protected firstState(env: Env): object {
    return this.definition.initial(env.tr);
  }

  protected labState(env: Env): object {
    const labState = this.states.get(this.lab) ?? this.firstState(env);
    this.states.set(this.lab, labState);
    return labState;
  }

  protected labChanged(labState: object): void {
    this.history.willChange(labState);
    this.states.set(this.lab, labState);
    this.requestUpdate();
  }

  /** A link that cannot be read leaves things as they are, and says why. */
  protected openLink(env: Env, link: string): Snapshot | undefined {
    const snapshot = attempt(() => readFragment(env.ct, link));
    this.fault = snapshot instanceof CodetreeError ? messageOf(snapshot) : undefined;
    if (snapshot instanceof CodetreeError) return undefined;
    this.lab = snapshot.lab;
    if (snapshot.state) this.states.set(snapshot.lab, snapshot.state);
    this.requestUpdate();
    return snapshot;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { env } = this;
    const isNew =
      STATE_ATTRIBUTES.some((name) => changed.has(name)) || (changed.has("lab") && !this.states.has(this.lab));
    if (!env || (this.#attributesRead && !isNew)) return;
    this.#attributesRead = true;
    this.readAttributes(env);
  }

  protected readAttributes(env: Env): void {
    this.states.delete(this.lab);
    this.history.forget();
    this.fault = undefined;
    if (this.state) this.openLink(env, this.state);
    const unknown = (name: string, value: unknown, choices: string[]): void => {
      this.fault = { code: "unknown-choice", name, value, choices };
    };
    const panels = Object.keys(this.definition.panels);
    const strayPanel = this.panelList?.find((name) => !panels.includes(name));
    if (strayPanel) unknown("panels", strayPanel, panels);
    if (!Object.hasOwn(labs, this.lab)) unknown("lab", this.lab, Object.keys(labs));

    const attributes = {
      source: this.source ?? undefined,
      method: this.method ?? undefined,
      text: this.text ?? undefined,
      radix: this.radix ? Number(this.radix) : undefined,
    };
    try {
      this.states.set(
        this.lab,
        this.definition.fromAttributes?.(this.labState(env), attributes, env) ?? this.labState(env),
      );
    } catch (error) {
      if (!v.isValiError(error)) throw error;
      const [issue] = error.issues;
      if (issue.path?.[0]?.key === "radix")
        this.fault = { code: "out-of-range", name: "radix", minimum: 2, maximum: 36 };
      else unknown("method", this.method, issue.expected?.match(/[\w-]+/g) ?? []);
    }
  }

  protected override content(env: Env): Content {
    const tag = unsafeStatic(this.definition.tag);
    return html`${errorNotice(env, this.fault)}<div>${staticHtml`<${tag} .env=${env} .state=${this.labState(env)} .panels=${this.panelList}
      .onChange=${(labState: object) => this.labChanged(labState)}></${tag}>`}${this.history.bar(env)}</div>`;
  }
}
