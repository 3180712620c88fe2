import { html, nothing, type TemplateResult } from "lit";
import { encode } from "uqr";
import { lecture } from "../../locales/lecture.js";
import { shorten } from "../../locales/signs.js";
import type { Env } from "../widget.js";

/** What the largest QR code holds, in bytes; and the length past which its modules are too fine for a hall. */
const [LONGEST_LINK, LONGEST_CLEAR_LINK] = [2953, 1000];
const QUIET_ZONE = 4;
const LONGEST_ADDRESS = 120;

function drawing(link: string, label: string): TemplateResult {
  const { data, size } = encode(link, { border: QUIET_ZONE });
  const modules = data.flatMap((row, y) => row.flatMap((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : [])));
  return html`<svg viewBox="0 0 ${size} ${size}" role="img" aria-label=${label}><path d=${modules.join("")} /></svg>`;
}

/** Without the fragment, which nobody could copy from a screen. Lines break after a slash. */
function inWords({ host, pathname, search }: URL): TemplateResult[] {
  const address = host + pathname.replace(/\/(?:index\.html)?$/, "") + search;
  return (shorten(address, LONGEST_ADDRESS).match(/[^/]*\/?/g) ?? []).map((part) => html`${part}<wbr />`);
}

/** The link as a QR code beside the site's address, or the reason why there is none. An element has only its host's address. */
export function qrCode({ tr, link: linkNow }: Env): TemplateResult {
  const link = linkNow ? linkNow() : location.href;
  if (link !== undefined && !/^https?:/.test(link))
    return html`<p class="callout" role="alert">${tr.t(link.startsWith("file:") ? lecture.onDisk : lecture.noAddress)}</p>`;
  const url = link === undefined ? undefined : new URL(link);
  const address = url
    ? html`<a class="address" href=${url.href} target="_blank" rel="noopener">${inWords(url)}</a>`
    : nothing;
  if (!url || url.href.length > LONGEST_LINK)
    return html`<div><p class="callout" role="alert">${tr.t(lecture.tooLong, { most: LONGEST_LINK })}</p>${address}</div>`;
  const isLocal = /^(?:localhost$|127\.|\[::1\])/.test(url.hostname);
  return html`${drawing(url.href, tr.t(lecture.qrLabel))}
    <div>${address}
      <p>${tr.t(linkNow ? lecture.opensExample : lecture.opensPage)}</p>
      ${isLocal ? html`<p class="callout">${tr.t(lecture.localOnly)}</p>` : nothing}
      ${url.href.length > LONGEST_CLEAR_LINK ? html`<p class="callout">${tr.t(lecture.dense)}</p>` : nothing}
    </div>`;
}
