import { type Workbench, workbench } from "./workbench.js";

export interface Request {
  id: number;
  method: keyof Workbench;
  args: unknown[];
}

export interface Reply {
  id: number;
  value?: unknown;
  error?: string;
}

addEventListener("message", ({ data: { id, method, args } }: MessageEvent<Request>) => {
  try {
    const value = (workbench[method] as (...args: unknown[]) => unknown)(...args);
    postMessage({ id, value } satisfies Reply, { transfer: value instanceof Uint8Array ? [value.buffer] : [] });
  } catch (error) {
    postMessage({ id, error: (error as Error).message } satisfies Reply);
  }
});
