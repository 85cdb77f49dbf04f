// The worker's downloads. They all pass here, since Pyodide shows no progress and may hang on a broken one.

const PROGRESS_MS = 100;
const plainFetch = self.fetch.bind(self);

// The service worker would answer from the same cache, but WebKit does not free what passes through it.
async function storedOrFetched(url) {
  const stored = await self.caches?.match(url).catch(() => undefined);
  return stored ?? plainFetch(url);
}

export class Downloads {
  /** Whether to pass over what the browser has kept, which may be a failed answer. */
  retry;
  #site;
  #report;
  #told = 0;
  /** For each file being counted: its bytes on the line, and the share of them that has come. */
  #counted = new Map();

  /** `report` is called with `{ progress: { left, total } }`, in bytes, or with `{ failed }`. */
  constructor(site, report) {
    this.retry = site.retry;
    this.#site = site;
    this.#report = report;
  }

  /** Starts a new count, of these files. `address` is from the top of the site, here and below. */
  count(addresses) {
    this.#counted = new Map(addresses.map((address) => [address, { bytes: this.#site.sizes[address][1], share: 0 }]));
  }

  url(address) {
    return new URL(address, this.#site.root).href;
  }

  async get(address) {
    const url = this.url(address);
    const response = await (this.retry ? plainFetch(url, { cache: "reload" }) : storedOrFetched(url));
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    if (this.#counted.has(address)) {
      this.#follow(address, response.clone()).catch((error) => this.#report({ failed: error.message }));
    }
    return response;
  }

  async bytes(address) {
    return new Uint8Array(await (await this.get(address)).arrayBuffer());
  }

  // A body arrives unpacked, whereas the time goes on its packed bytes, which Content-Length gives.
  async #follow(address, response) {
    const [file, unpacked] = [this.#counted.get(address), this.#site.sizes[address][0]];
    file.bytes = Number(response.headers.get("Content-Length")) || file.bytes;
    const reader = response.body.getReader();
    for (let chunk; !(chunk = await reader.read()).done;) {
      file.share = Math.min(1, file.share + chunk.value.length / unpacked);
      if (performance.now() - this.#told >= PROGRESS_MS) this.#tell();
    }
    file.share = 1;
    this.#tell();
  }

  #tell() {
    this.#told = performance.now();
    const progress = { left: 0, total: 0 };
    for (const { bytes, share } of this.#counted.values()) {
      progress.left += bytes * (1 - share);
      progress.total += bytes;
    }
    this.#report({ progress });
  }
}
