// What tests with keys and clicks build on: the packaged VSIX in a clean workbench, with no Ruby on the PATH.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import type { FrameLocator, Locator, Page, PageScreenshotOptions } from "playwright-core";
import { ROOT } from "../../../scripts/setup/commands.mjs";
import { packageVsix } from "../../../scripts/package/vsix.ts";
import { eventually } from "../../support/eventually.ts";
import { insisting, withSecondTry } from "./attempts.ts";
import { openBrowser, type BrowserWindow } from "./browser.ts";
import { folderWith } from "../../support/folders.ts";

export { eventually };

const SETTINGS = { "editor.fontSize": 15, "editor.cursorBlinking": "solid", "workbench.reduceMotion": "on" };

export class Person {
  constructor(
    readonly page: Page,
    /** The folder that is open. */
    readonly folder: string,
  ) {}

  get editor(): Locator {
    return this.page.locator(".editor-group-container.active .editor-instance .monaco-editor").first();
  }

  /** The dotted and the wavy lines under the findings of the active editor. */
  get underlines(): Locator {
    return this.editor.locator(".view-overlays .cdr:is([class*=TextEditorDecorationType], .squiggly-info)");
  }

  /** The content of the newest webview. */
  get webview(): FrameLocator {
    return this.page.locator("iframe.webview.ready:visible").last().contentFrame().frameLocator("#active-frame");
  }

  writeFile(name: string, text: string): void {
    fs.mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
    fs.writeFileSync(path.join(this.folder, name), text);
  }

  /** Writes a file and opens it. Give each test's file a name of its own. */
  async openFile(name: string, text: string): Promise<void> {
    this.writeFile(name, text);
    await this.quickOpen(path.join(this.folder, name), path.basename(name));
    await this.page
      .locator(`.monaco-editor.focused[data-uri$="${encodeURI(name)}"] .view-line`)
      .first()
      .waitFor();
  }

  /** Runs a command from the palette by its title. */
  async command(title: string): Promise<void> {
    await this.quickOpen(`>${title}`, title);
  }

  /** Puts the cursor at a line and column, both from 1. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.quickOpen(`:${line}:${column}`, `line ${line}`);
  }

  /** Points at a line and column, and answers the hover once Hasten's part is there. */
  async hover(line: number, column: number): Promise<Locator> {
    await this.goTo(line, column);
    const hover = this.page.locator(".monaco-hover:visible", { hasText: "Hasten:" });
    // The editor closes a hover whenever it redraws the line, as it does while a language is still loading.
    await insisting(async (patience) => {
      const cursor = await this.editor.locator(".cursors-layer .cursor").first().boundingBox();
      assert.ok(cursor);
      await this.page.mouse.move(0, 0);
      for (const step of [2, 4]) await this.page.mouse.move(cursor.x + step, cursor.y + cursor.height / 2);
      await hover.locator(".monaco-tokenized-source", { hasText: "before" }).waitFor(patience);
    });
    return hover;
  }

  /** Opens the light bulb at the cursor, and answers the entry with that title. */
  async lightBulbEntry(title: string | RegExp): Promise<Locator> {
    const bulb = this.editor.locator(".lightBulbWidget:visible, .cgmr[class*=gutter-lightbulb]").first();
    const entry = this.page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
    await insisting(async (patience) => {
      try {
        await bulb.click(patience);
        await entry.waitFor(patience);
      } catch (error) {
        // The editor asks for actions again only when the cursor moves.
        for (const key of ["Escape", "ArrowRight", "ArrowLeft"]) await this.page.keyboard.press(key);
        throw error;
      }
    });
    // The menu ignores clicks until the mouse has moved.
    await this.page.mouse.move(0, 0);
    await this.page.mouse.move(5, 5);
    return entry;
  }

  /** The lines that the active editor shows. */
  async text(): Promise<string> {
    const lines = await this.editor
      .locator(".view-lines > .view-line")
      .evaluateAll((all) => all.map((line) => ({ top: line.getBoundingClientRect().top, text: line.textContent })));
    lines.sort((a, b) => a.top - b.top);
    return lines.map(({ text }) => (text ?? "").replaceAll("\u00a0", " ")).join("\n");
  }

  async untilText(expected: string): Promise<void> {
    await eventually(async () => assert.equal(await this.text(), expected));
  }

  /** Saves a picture in `.cache/screenshots`. */
  async screenshot(name: string, clip?: PageScreenshotOptions["clip"]): Promise<void> {
    const file = path.join(ROOT, ".cache", "screenshots", `${name}.png`);
    await this.page.screenshot({ path: file, clip, animations: "disabled" });
  }

  async reset(): Promise<void> {
    for (const key of ["Escape", "Escape"]) await this.page.keyboard.press(key);
    const tabs = this.page.locator(".tabs-container .tab");
    while ((await tabs.count()) > 0) {
      const before = await tabs.count();
      await tabs.last().click();
      await this.command("View: Revert and Close Editor");
      await eventually(async () => assert.ok((await tabs.count()) < before));
    }
    if (await this.page.locator(".part.panel").isVisible()) await this.page.keyboard.press("Control+J");
    if ((await this.page.locator(".notification-toast").count()) > 0) await this.command("Clear All Notifications");
    for (const name of fs.readdirSync(this.folder)) fs.rmSync(path.join(this.folder, name), { recursive: true });
  }

  private async quickOpen(typed: string, shown: string): Promise<void> {
    const box = this.page.locator(".quick-input-widget");
    await insisting(async (patience) => {
      // An open palette keeps the commands that it found, and misses those of an extension that is still loading.
      if (await box.isVisible()) await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("F1");
      await box.locator("input[type=text]").fill(typed, patience);
      await box.locator(".monaco-list-row", { hasText: shown }).first().click(patience);
    });
  }
}

let vsix: string | undefined;
const windows = new Map<Person, BrowserWindow>();

/** A window of its own, which costs many seconds. Without `trusted` it is in Restricted Mode. */
async function newPerson({ trusted }: { trusted: boolean }): Promise<Person> {
  const window = await openBrowser({
    vsix: (vsix ??= packageVsix(path.join(folderWith({}), "hasten.vsix"))),
    settings: SETTINGS,
    args: ["--vscode-option=force-disable-user-env", ...(trusted ? ["--disable-workspace-trust"] : [])],
    env: { PATH: folderWith({}) },
  });
  const person = new Person(window.page, path.join(folderWith({}), "project"));
  windows.set(person, window);
  fs.mkdirSync(person.folder);
  await window.page.goto(`${window.url}/?${new URLSearchParams({ folder: person.folder })}`);
  await window.page.locator(".explorer-folders-view").waitFor();
  return person;
}

/** By whether they are trusted. */
const shared = new Map<boolean, Person>();

export async function closeWindows(): Promise<void> {
  for (const window of windows.values()) await window.close();
  windows.clear();
  shared.clear();
}

/** A test in a window that many share. It starts on an empty folder, and a failure leaves a screenshot. */
export function asPerson(name: string, body: (person: Person) => Promise<void>, { trusted = true } = {}): void {
  const attempt = async (): Promise<void> => {
    const person = shared.get(trusted) ?? (await newPerson({ trusted }));
    shared.set(trusted, person);
    try {
      await person.reset();
      await body(person);
    } catch (error) {
      await person.screenshot(`failed-${name.replace(/\W+/g, "-")}`).catch(() => undefined);
      // What the failure left on the screen must not fail the next test.
      await closeWindows();
      throw error;
    }
  };
  void test(name, (context) => withSecondTry(context, attempt));
}
