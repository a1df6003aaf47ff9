import { boxUnion, type Box } from "@geo/core";
import type { Operation, Slot, Summary } from "../workbench.js";
import { ask } from "./ask.js";
import { View } from "./map.js";

const SAMPLE_COUNTRIES = [
  "Italy",
  "Switzerland",
  "Austria",
  "Slovenia",
  "Croatia",
  "Bosnia and Herz.",
  "Montenegro",
  "Albania",
  "Greece",
];
const SAMPLE_SHAPE = "CURVEPOLYGON(CIRCULARSTRING(10 42, 22 42, 10 42), CIRCULARSTRING(13.5 42, 18.5 42, 13.5 42))";

function find<E extends HTMLElement = HTMLElement>(selector: string): E {
  return document.querySelector(selector) as E;
}

const problem = find("#problem");
const showProblem = (error: Error, about = ""): void => void (problem.textContent = `${about}${error.message}`);
const view = new View(find("#map"), showProblem);
let jobs = 0;

/** Runs a user's request. Its failure goes on the page, as text. */
async function attempt(work: () => Promise<unknown>, about?: string): Promise<void> {
  problem.textContent = "";
  document.body.ariaBusy = String(++jobs > 0);
  await work().catch((error: Error) => showProblem(error, about));
  document.body.ariaBusy = String(--jobs > 0);
}

function show(slot: Slot, title: string, { parts, positions, squareMeters }: Summary): void {
  const count = (amount: number, noun: string): string =>
    `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
  const area = `${(squareMeters / 1e6).toLocaleString("en", { maximumSignificantDigits: 4 })} km²`;
  const facts = [count(parts, "part"), count(positions, "position"), ...(squareMeters > 0 ? [area] : [])];
  find(`#${slot} .title`).textContent = title;
  find(`#${slot} .facts`).textContent = parts > 0 ? facts.join(" · ") : "Empty";
  view.show(slot);
  // A result is of the inputs as they were.
  find("#result").hidden = slot !== "result";
  if (slot !== "result") view.hide("result");
}

async function load(slot: Slot, title: string, input: string | Uint8Array): Promise<Box> {
  const summary = await ask("load", slot, input);
  show(slot, title, summary);
  view.fit(summary.box);
  return summary.box;
}

function open(slot: Slot, file: File | undefined): void {
  if (file) void attempt(async () => load(slot, file.name, new Uint8Array(await file.arrayBuffer())), `${file.name}: `);
}

async function run(button: HTMLButtonElement): Promise<void> {
  const amount = button.parentElement?.querySelector<HTMLInputElement>("input[type=number]");
  if (amount && Number.isNaN(amount.valueAsNumber)) throw new Error("give the distance as a number");
  const summary = await ask("run", button.value as Operation, amount?.valueAsNumber ?? 0);
  show("result", `${button.textContent}${amount ? ` by ${amount.value} km` : ""}`, summary);
  find("#time").textContent = `${summary.milliseconds.toFixed(1)} ms`;
}

async function download(format: string): Promise<void> {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([await ask("write", format)]));
  link.download = `result.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function onClick(selector: string, work: (button: HTMLButtonElement) => Promise<unknown>): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>(selector)) {
    button.addEventListener("click", () => void attempt(() => work(button), `${button.textContent}: `));
  }
}

for (const slot of ["a", "b"] as const) {
  const picker = find<HTMLInputElement>(`#${slot} input[type=file]`);
  picker.addEventListener("change", () => {
    open(slot, picker.files?.[0]);
    picker.value = "";
  });
  onClick(`#${slot} .load`, () => load(slot, "Pasted text", find<HTMLTextAreaElement>(`#${slot} textarea`).value));
}
onClick(".operation", run);
onClick(".download", (button) => download(button.value));
onClick("#reuse", async () => show("a", find("#result .title").textContent ?? "", await ask("reuseResult")));

addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  open((event.target as Element).closest("#b") ? "b" : "a", event.dataTransfer.files[0]);
});

void attempt(async () => {
  const world = await (await fetch("/countries.json")).arrayBuffer();
  await Promise.all([ask("load", "world", new Uint8Array(world)), view.ready]);
  view.show("world");
  const countries = await ask("loadCountries", SAMPLE_COUNTRIES);
  show("a", "Nine countries", countries);
  find<HTMLTextAreaElement>("#b textarea").value = SAMPLE_SHAPE;
  const box = await load("b", "A ring", SAMPLE_SHAPE);
  view.fit(boxUnion(box, countries.box));
  await run(find(".operation[value=intersection]"));
});
