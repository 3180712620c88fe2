import { html, type TemplateResult } from "lit";
import { type Picture, pictureFormats } from "../../exports/picture.js";
import { fileName } from "../../widgets/files.js";
import type { Room } from "../../widgets/steps/slide.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { Width } from "../../widgets/width.js";

/** `height` is that of a slide to fill; on the page and in a file, the picture takes what it needs. */
export type Draw = (width: number, height?: number) => Picture;

/** A picture drawn to its box, with its export menu. */
@element("ct-fitted-picture")
export class FittedPicture extends Widget {
  @input() name = "";
  @input() description = "";
  @input() draw!: Draw;
  @input() room: Room | undefined;
  readonly #width = new Width(this);

  protected override render(): TemplateResult {
    const { width, height, look, content } = this.draw(this.room?.width ?? this.#width.pixels, this.room?.height);
    return html`<div class="tree-tools"><ct-export .env=${this.env} .name=${fileName(this.name)} .label=${this.name} .formats=${pictureFormats(() => this.draw(720))}></ct-export></div>
      <svg class=${look} viewBox="0 0 ${width} ${height}" height=${height} role="img" aria-label=${this.description}>${content}</svg>`;
  }
}
