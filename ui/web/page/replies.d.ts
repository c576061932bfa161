/* What the engine's verbs give: engine/call.h has their arguments. */
type WorkerMessage = { steps: number } | { reply: object } | { failure: string };

interface Paragraph {
  text: string;
  tone: "plain" | "faint" | "strong" | "good" | "bad";
}

interface Replies {
  catalogue: { commands: { topic: string; summary: string; example: string }[] };
  trace: {
    command: string;
    title: string;
    summary: string;
    isExample: boolean;
    steps: number;
    /** If not, the body is only the answer. */
    fits: boolean;
    methods: { name: string; summary: string; shown: boolean }[];
    formats: { name: string; extension: string }[];
    body: string;
  };
  switch: { command: string; step: number };
  draw: { command: string };
  export: { body: string };
  practice: {
    /** None once it is over. The body is its markup. */
    question?: { number: number; total: number; isMathematics: boolean; cell?: string; form?: string; opens?: string };
    /** Whether the last line could be read as an answer. */
    counted: boolean;
    said: Paragraph[];
    step: number;
    passed: number;
    withheldCells: string[];
    withheldRows: string[];
    sources: string[];
    body: string;
  };
  check: {
    /** The line that was left unmarked because it is being typed, or 0. */
    draft: number;
    problem: string | null;
    standing: Paragraph[];
    lines: { mark: string; sign: string; said: Paragraph[] }[];
    findings: { line: number; isMistake: boolean; command: string | null; step: number; said: Paragraph[] }[];
    closing: Paragraph[];
  };
}
