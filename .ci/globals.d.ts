// What the page provides to our modules. For the type check only.

/** The argument that Streamlit gives to a component's default export. */
interface Mount<Data = unknown> {
  data: Data;
  parentElement: HTMLElement | ShadowRoot;
  setStateValue(name: string, value: unknown): void;
  setTriggerValue(name: string, value: unknown): void;
}

// biome-ignore lint/suspicious/noExplicitAny: the copy of vis-network in pyvis comes without types
declare const vis: any;

/** Streamlit loads it with the first chart. */
declare var Plotly:
  | undefined
  | {
      react(chart: HTMLElement, data: object[], layout: object, config: object): unknown;
      purge(chart: HTMLElement): void;
      downloadImage(chart: HTMLElement, options: object): unknown;
    };
