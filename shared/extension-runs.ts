/** Whose settings an extension's workflow works with. Its activities and its children inherit it. */
export interface Origin {
  channel: string;
}

/** The one argument of an extension's workflow or activity, as Temporal sees it. */
export interface ExtensionRun {
  origin: Origin;
  input?: unknown;
}

/** No name of the core's has a dot, and no extension's has, so these cannot collide. */
export const qualified = (extension: string, name: string): string => `${extension}.${name}`;

export const extensionWorkflowId = (type: string, { channel }: Origin, id: string): string =>
  `${type}:${channel}:${id}`;
