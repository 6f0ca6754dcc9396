// Keeps the user's small files through a reload, in storage that goes when the tab is closed.

import type { Source } from "./datasets.js";

const KEY = "netchurn.files.v1";
/** In base 64, this many bytes fit into the smallest quota that browsers give. */
const ROOM = 1_500_000;

/** A network's name in the menu, and its files. */
interface Kept {
  label: string;
  sources?: Source[];
}

let writes = 0;

/** The first come first for the room there is. Of the rest, only the labels are kept. */
export async function remember(networks: Kept[]): Promise<void> {
  const write = ++writes;
  let room = ROOM;
  const pack = async ({ label, sources = [] }: Kept) => {
    const size = sources.reduce((sum, { data }) => sum + (data as Blob).size, 0);
    if (sources.length === 0 || size > room) return { label };
    room -= size;
    const packed = sources.map(async (source) => ({ ...source, data: await toBase64(source.data as Blob) }));
    return { label, sources: await Promise.all(packed).catch(() => undefined) };
  };
  const whole = await Promise.all(networks.map(pack));
  if (write === writes && !store(whole)) store(networks.map(({ label }) => ({ label })));
}

export function recall(): Kept[] {
  try {
    const kept: Kept[] = JSON.parse(sessionStorage.getItem(KEY) ?? "[]");
    const unpack = (source: Source) => {
      const bytes = Uint8Array.from(atob(String(source.data)), (letter) => letter.charCodeAt(0));
      return { ...source, data: new Blob([bytes]) };
    };
    return kept.map(({ label, sources }) => ({ label: String(label), sources: sources?.map(unpack) }));
  } catch {
    return [];
  }
}

/** Says whether the browser took them. */
function store(networks: Kept[]): boolean {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(networks));
    return true;
  } catch {
    return false;
  }
}

function toBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",").at(-1) ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}
