// Keeps a whole release of the hosted page in the browser, so that it opens without a network.
//
// Each release has a cache of its own. Every file but the front page has a hash in its name, so a front page can
// only ever get the files that it was built with. Lessons are in `localStorage`, which nothing here touches.

/** Written by the build: the name of the release, its first script, and the integrity hash of each of its files. */
declare const RELEASE: { name: string; script: string; files: Record<string, string> };

// TypeScript's own types for a service worker cannot be used in one project with those of a document.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: Record<"oninstall" | "onactivate" | "onfetch", (event: WorkerEvent) => void> & {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
};

/** Milliseconds for which the site may keep a visitor waiting, before the stored page opens instead. */
const PATIENCE = 2500;
const HASHED = /^\w+\.[0-9a-f]{8}\.\w+$/;

const home = self.registration.scope;
/** Several copies of netchurn, and other sites too, may share an origin. */
const prefix = `netchurn ${home} `;
const ownCache = prefix + RELEASE.name;

/** The oldest comes first. */
const releases = async () => (await caches.keys()).filter((name) => name.startsWith(prefix));

/** Looks in the newest release first. */
async function stored(url: string): Promise<Response | undefined> {
  for (const cacheName of (await releases()).reverse()) {
    const response = await caches.match(url, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}

/** Stores nothing unless every file has come, and is of this release. */
async function store(): Promise<void> {
  const front = await fetch(home, { cache: "no-cache" });
  if (!front.ok || !(await front.clone().text()).includes(RELEASE.script)) throw new Error("the site has changed");
  const files = new Map<string, Response>();
  // One at a time, so that a part which the user is waiting for has half of the line.
  for (const [name, integrity] of Object.entries(RELEASE.files)) {
    files.set(home + name, (await stored(home + name)) ?? (await fetch(home + name, { integrity })));
  }
  // The front page goes in last, so a cache that has one is whole. A browser would refuse it if it was redirected.
  files.set(home, new Response(await front.blob(), { headers: front.headers }));
  // A release that the site has gone back to becomes the newest again.
  await caches.delete(ownCache);
  const cache = await caches.open(ownCache);
  for (const [url, response] of files) await cache.put(url, response);
}

/** The site comes first, because a link from a new release may need that release. */
async function frontPage(request: Request): Promise<Response> {
  const fresh = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
  const answer = await Promise.race([fresh, late]).catch(() => undefined);
  return answer && answer.status < 500 ? answer : ((await stored(home).catch(() => undefined)) ?? fresh);
}

self.oninstall = (event) => event.waitUntil(store());

// The browser waits with this until no page of an older release is open, so none loses the parts that it has yet to load.
self.onactivate = (event) => {
  const dropOlder = (names: string[]) =>
    Promise.all(names.slice(0, Math.max(names.indexOf(ownCache), 0)).map((name) => caches.delete(name)));
  event.waitUntil(Promise.all([releases().then(dropOlder), self.clients.claim()]));
};

self.onfetch = (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(home)) return;
  const name = request.url.slice(home.length).replace(/[?#].*/, "");
  if (request.mode === "navigate" && ["", "index.html"].includes(name)) event.respondWith(frontPage(request));
  else if (HASHED.test(name)) {
    const found = stored(home + name).catch(() => undefined);
    event.respondWith(found.then((response) => response ?? fetch(request)));
  }
};

export {};
