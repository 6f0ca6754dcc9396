/** Typed events. Unlike `EventTarget`, it lets a listener's exception reach whoever emitted. */
export class Emitter<Events extends Record<keyof Events, unknown[]>> {
  private listeners: { [Name in keyof Events]?: ((...details: Events[Name]) => void)[] } = {};

  on<Name extends keyof Events>(name: Name, listener: (...details: Events[Name]) => void): void {
    this.listeners[name] = [...(this.listeners[name] ?? []), listener];
  }

  protected emit<Name extends keyof Events>(name: Name, ...details: Events[Name]): void {
    for (const listener of this.listeners[name] ?? []) listener(...details);
  }

  protected removeListeners(): void {
    this.listeners = {};
  }
}
