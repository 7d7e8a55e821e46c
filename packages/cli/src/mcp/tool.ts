import { didYouMean, OutkeepError, quoted } from "@outkeep/core/system";
import * as z from "zod";
import type { Call } from "./call";

export interface Tool {
  title: string;
  description: string;
  input: z.ZodType;
  /** Checks the arguments, and gives one page. */
  run: (args: unknown, call: Call) => Promise<string>;
}

interface Definition<Shape extends z.ZodRawShape> extends Pick<Tool, "title" | "description"> {
  shape: Shape;
  run: (args: z.output<z.ZodObject<Shape>>, call: Call) => Promise<string>;
}

export function defineTool<Shape extends z.ZodRawShape>({ shape, run, ...words }: Definition<Shape>): Tool {
  const input = z.strictObject(shape);
  const checked = (args: unknown): z.output<z.ZodObject<Shape>> => {
    // Assistants write null for what they leave out, and a number for a REF or a line.
    const given = Object.entries(args ?? {})
      .filter(([, value]) => value !== null)
      .map(([name, value]) => [name, NUMERALS.includes(name) && typeof value === "number" ? String(value) : value]);
    const { data, error } = input.safeParse(Object.fromEntries(given));
    if (error === undefined) return data as z.output<z.ZodObject<Shape>>;
    const [issue] = error.issues;
    if (issue?.code !== "unrecognized_keys")
      throw new OutkeepError("BAD_INPUT", `${issue?.path.join(".")}: ${issue?.message}`);
    const [name = "", known] = [issue.keys[0]?.slice(0, 80), Object.keys(shape)];
    throw new OutkeepError(
      "BAD_INPUT",
      `no argument ${quoted(name)}${didYouMean(name, known) || `: use ${known.join(", ")}`}`,
    );
  };
  return { ...words, input, run: (args, call) => run(checked(args), call) };
}

const NUMERALS = ["ref", "from", "to", "lines"];

export const refArgument = (about: string) => z.string().max(250).optional().describe(about);

export const streamArgument = z
  .enum(["all", "stdout", "stderr"])
  .optional()
  .describe('Default "all": both streams, in the order they arrived. Line numbers count in the stream chosen.');

export const offsetArgument = (about: string) => z.number().int().min(0).optional().describe(about);
