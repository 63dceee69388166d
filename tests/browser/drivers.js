// One small interface to three engines: go to an address, size the window, run a script, click an element, press a key.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { chromium, expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { CHROMIUM, FIREFOX } from "../../scripts/browsers.js";

async function byPage(browser) {
  const page = await browser.newPage();
  return {
    go: (url) => page.goto(url),
    run: (expression) => page.evaluate(expression),
    click: async (expression) => (await page.evaluateHandle(expression)).click(),
    resize: (width, height) => (page.setViewportSize ?? page.setViewport).call(page, { width, height }),
    pressTwice: async (x, y) => {
      await page.mouse.move(x, y);
      await page.mouse.click(x, y, { clickCount: 2, count: 2, delay: 30 });
    },
    enter: () => page.keyboard.press("Enter"),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function webkit() {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x1000x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const DISPLAY = `:${String(await once(screen.stdout, "data")).trim()}`;
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore", env: { ...process.env, DISPLAY } });
  const stop = () => [driver, screen].map((child) => child.kill());
  const call = async (path, body, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  try {
    await expect(() => call("/status")).toPass({ timeout: 30_000 });
    const session = `/session/${(await call("/session", { capabilities: {} })).sessionId}`;
    const run = (expression) => call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] });
    const act = (source) => call(`${session}/actions`, { actions: [source] });
    const press = [
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    return {
      resize: async (width, height) => {
        // The window has a toolbar, which its size includes.
        const { height: outer } = await call(`${session}/window/rect`);
        const toolbar = outer - (await run("innerHeight"));
        await call(`${session}/window/rect`, { width, height: height + toolbar });
      },
      pressTwice: (x, y) => {
        const to = { type: "pointerMove", x: Math.round(x), y: Math.round(y) };
        return act({
          type: "pointer",
          id: "mouse",
          actions: [to, ...press, { type: "pause", duration: 60 }, ...press],
        });
      },
      go: (url) => call(`${session}/url`, { url }),
      run,
      click: async (expression) => {
        const box = await run(
          `(${expression}.scrollIntoView({ block: "center" }), ${expression}.getBoundingClientRect().toJSON())`,
        );
        const to = { type: "pointerMove", x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
        await act({
          type: "pointer",
          id: "mouse",
          actions: [to, ...press],
        });
      },
      enter: () =>
        act({ type: "key", id: "keys", actions: ["keyDown", "keyUp"].map((type) => ({ type, value: "\uE006" })) }),
      close: () => call(session, undefined, "DELETE").finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

export const ENGINES = {
  Chromium: async () => byPage(await chromium.launch(CHROMIUM)),
  Firefox: async () => byPage(await puppeteer.launch({ ...FIREFOX, browser: "firefox" })),
  WebKit: webkit,
};
