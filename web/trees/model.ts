/** Texts are ready to show. A node with a label is drawn as a box, and one with only a note as a bubble. */
export interface NodeView {
  label?: string;
  note?: string;
  /** On the branch from the parent. */
  edge?: string;
  unused?: boolean;
  /** Heavier parts stay unfolded longer. */
  weight?: number;
}

/** A tree or a forest, read on demand so that a huge one costs only what is drawn. */
export interface TreeModel {
  roots: readonly number[];
  node(id: number): NodeView;
  children(id: number): readonly number[];
  /** Undefined for a root. */
  parent(id: number): number | undefined;
  /** Whether the node has a label; cheaper than `node`. */
  isEntry(id: number): boolean;
  /** Whether the node is in the tree at this step. */
  has(id: number): boolean;
}

/** Enters and leaves every node in order, without recursion. */
export function* walk(
  model: TreeModel,
  roots = model.roots,
): Generator<{ id: number; depth: number; leaving: boolean }> {
  const stack = roots.map((id) => ({ id, depth: 0, leaving: false })).reverse();
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    yield visit;
    if (visit.leaving) continue;
    stack.push({ ...visit, leaving: true });
    for (const id of model.children(visit.id).toReversed()) stack.push({ id, depth: visit.depth + 1, leaving: false });
  }
}

/** The node and its ancestors. */
export function pathTo(model: TreeModel, id: number | undefined): number[] {
  const path: number[] = [];
  for (let at = id; at !== undefined && model.has(at); at = model.parent(at)) path.push(at);
  return path;
}

/** For each node, its children in the order of their indices. */
export function childLists(parents: readonly (number | null)[]): number[][] {
  const lists = parents.map((): number[] => []);
  parents.forEach((parent, id) => {
    if (parent !== null) lists[parent]?.push(id);
  });
  return lists;
}
