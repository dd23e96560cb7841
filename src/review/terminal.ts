import { emitKeypressEvents, type Key } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { type Style, styleFor } from '../report/terminal/style.js';
import { escapeControls, graphemesOf, widthOf } from '../report/terminal/text.js';
import { fitted } from './fit.js';

const ERASE_LINE = '\r\u001b[2K';
/** With this on, the terminal says where pasted text starts and ends, so that none of it is taken for a key. */
const MARK_PASTES = { on: '\u001b[?2004h', off: '\u001b[?2004l' };
/** Long enough to read, and drop, what was typed while the analysis kept the process busy. */
const DRAIN_MS = 25;

interface Press {
  readonly name: string | undefined;
  readonly text: string;
  readonly ctrl: boolean;
  readonly isPasted: boolean;
}

/** Reads single keys and short lines. Only what is typed after a prompt is shown can answer it. */
export class Terminal {
  /** Ctrl-C was pressed, a signal came, or the input is at its end. */
  isInterrupted = false;
  private isPasting = false;
  private isHandedOver = false;
  private listener: ((press?: Press) => void) | undefined;

  constructor(
    private readonly input: NodeJS.ReadStream,
    private readonly output: NodeJS.WriteStream,
  ) {
    emitKeypressEvents(input);
    input.on('keypress', this.onKey).on('end', this.interrupt).on('error', this.interrupt);
    process.on('SIGINT', this.interrupt).on('SIGTERM', this.interrupt);
    this.take();
  }

  /** The window may be resized at any time. */
  get style(): Style {
    return styleFor(this.output);
  }

  print(...lines: string[]): void {
    this.output.write(`${lines.flatMap((line) => fitted(line, this.style.width)).join('\n')}\n`);
  }

  /** One of `keys`, or undefined on an interrupt. */
  async key(prompt: string, keys: readonly string[]): Promise<string | undefined> {
    await setTimeout(DRAIN_MS);
    if (this.isInterrupted) return undefined;
    this.output.write(`${fitted(prompt, this.style.width - 2).join('\n')} `);
    const key = await this.read(({ text, isPasted }) => (!isPasted && keys.includes(text) ? text : undefined));
    this.output.write(`${key ?? ''}\n`);
    return key;
  }

  /** A line of text, or undefined on Escape or an interrupt. */
  async line(prompt: string): Promise<string | undefined> {
    let typed = '';
    const draw = (): void => {
      // A line that wraps could not be erased, so a long one scrolls.
      let room = this.style.width - widthOf(prompt) - 2;
      const end = graphemesOf(escapeControls(typed))
        .reverse()
        .filter((grapheme) => (room -= widthOf(grapheme)) >= 0);
      this.output.write(`${ERASE_LINE}${prompt} ${end.reverse().join('')}`);
    };
    draw();
    const ending = await this.read(({ name, text, ctrl, isPasted }) => {
      if (isPasted) typed += text.replace(/\s/g, ' ');
      else if (name === 'return' || name === 'enter' || name === 'escape') return name;
      else if (name === 'backspace') typed = graphemesOf(typed).slice(0, -1).join('');
      else if (ctrl && name === 'u') typed = '';
      else if (!/\p{Cc}/u.test(text)) typed += text;
      draw();
      return undefined;
    });
    this.output.write('\n');
    return ending === undefined || ending === 'escape' ? undefined : typed;
  }

  /** Hands the terminal to another program for a while. A Ctrl-C in that time is meant for it. */
  async handOver<Result>(use: () => Result): Promise<Result> {
    this.release();
    this.isHandedOver = true;
    const result = use();
    await setTimeout(DRAIN_MS);
    this.isHandedOver = false;
    this.take();
    return result;
  }

  close(): void {
    this.release();
    this.input.off('keypress', this.onKey).off('end', this.interrupt);
    process.off('SIGINT', this.interrupt).off('SIGTERM', this.interrupt);
  }

  private take(): void {
    this.input.setRawMode(true).resume();
    this.output.write(MARK_PASTES.on);
  }

  private release(): void {
    this.output.write(MARK_PASTES.off);
    this.input.setRawMode(false).pause();
  }

  private read(accept: (press: Press) => string | undefined): Promise<string | undefined> {
    return new Promise((resolve) => {
      this.listener = (press) => {
        const answer = press && accept(press);
        if (press && answer === undefined) return;
        this.listener = undefined;
        resolve(answer);
      };
      if (this.isInterrupted) this.listener();
    });
  }

  private readonly interrupt = (cause?: unknown): void => {
    if (this.isHandedOver && cause === 'SIGINT') return;
    this.isInterrupted = true;
    this.listener?.();
  };

  private readonly onKey = (text: string | undefined, { name, ctrl = false }: Key): void => {
    if (name === 'paste-start' || name === 'paste-end') this.isPasting = name === 'paste-start';
    else if (ctrl && (name === 'c' || name === 'd')) this.interrupt();
    else this.listener?.({ name, text: text ?? '', ctrl, isPasted: this.isPasting });
  };
}
