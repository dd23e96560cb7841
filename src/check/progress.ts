import { escapeControls, graphemesOf, widthOf } from '../report/terminal/text.js';

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\u001b[2K';

type Terminal = Pick<NodeJS.WriteStream, 'write'> & Partial<Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>>;

/** One line that rewrites itself on a terminal. The work blocks timers, so the work itself calls `show`. */
export class Progress {
  title = '';
  private nextDraw: number;
  private isDrawn = false;

  constructor(
    private readonly stream: Terminal,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.nextDraw = stream.isTTY && process.env.TERM !== 'dumb' ? now() + QUIET_MS : Infinity;
  }

  show(step: string): void {
    if (this.now() < this.nextDraw) return;
    this.nextDraw = this.now() + REDRAW_MS;
    this.isDrawn = true;
    // A line that wraps could not be erased.
    let room = (this.stream.columns || 80) - 1;
    const fitting = graphemesOf(escapeControls(`${this.title}: ${step}`)).filter(
      (grapheme) => (room -= widthOf(grapheme)) >= 0,
    );
    this.stream.write(ERASE_LINE + fitting.join(''));
  }

  clear(): void {
    if (this.isDrawn) this.stream.write(ERASE_LINE);
    this.isDrawn = false;
  }
}
