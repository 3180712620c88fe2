import { html, nothing, type TemplateResult } from "lit";
import { sequences } from "../../locales/sequences.js";
import type { Sideways } from "../../trees/direction.js";
import { childLists, type NodeView, type TreeModel } from "../../trees/model.js";
import { element, input, Widget } from "../../widgets/widget.js";

const MOST_NODES = 4000;

/** Node 0 is the root, and parents come before their children. */
export interface TrieNodes {
  count: number;
  /** Null leaves a node out. */
  parent(id: number): number | null;
  view(id: number): NodeView;
}

/** The dictionary of LZ78 or LZW, as it stood with `size` nodes. */
@element("ct-trie")
export class Trie extends Widget {
  @input() nodes!: TrieNodes;
  @input() size = 0;
  @input() marked: number | undefined;
  @input() lit: number | undefined;
  @input() fitHeight: number | undefined;
  @input() sideways: Sideways = false;
  @input() onTurn: (sideways: Sideways) => void = () => {};
  @input() onPoint: (id: number | undefined) => void = () => {};

  #model(size: number): TreeModel {
    const { nodes } = this;
    const children = this.memo("children", [nodes], () =>
      childLists(
        Array.from({ length: Math.min(nodes.count, MOST_NODES) }, (_, id) => (id === 0 ? null : nodes.parent(id))),
      ),
    );
    const has = (id: number): boolean => id >= 0 && id < Math.min(size, children.length);
    return {
      roots: [0],
      has,
      isEntry: () => true,
      node: nodes.view,
      parent: (id) => (id === 0 ? undefined : (nodes.parent(id) ?? undefined)),
      children: (id) => children[id]?.filter(has) ?? [],
    };
  }

  protected override render(): TemplateResult {
    const { env, nodes, size, marked } = this;
    const model = this.memo("model", [nodes, size], () => this.#model(size));
    return html`<ct-tree .env=${env} .model=${model} .whole=${this.memo("whole", [nodes], () => this.#model(nodes.count))} .label=${this.tr.t(sequences.trieLabel)}
        .marked=${this.memo("marked", [nodes, marked], () => (marked === undefined ? [] : [marked, nodes.parent(marked) ?? 0]))}
        .fitHeight=${this.fitHeight} .lit=${this.lit} .onPoint=${this.onPoint} .sideways=${this.sideways} .onTurn=${this.onTurn}></ct-tree>
      ${nodes.count > MOST_NODES ? html`<p class="hint">${this.tr.t(sequences.trieCut, { count: MOST_NODES })}</p>` : nothing}`;
  }
}
