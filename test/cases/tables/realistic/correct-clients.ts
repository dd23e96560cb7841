import { quiet } from '../../case.js';

/** Correct code from user interfaces and libraries. Each would be a false alarm for a team that uses `recommended`. */
const correct = (name: string, code: string) => quiet(name, code, { preset: 'recommended' });

export default [
  correct(
    'the corner of a rectangle',
    `interface Rect { x: number; y: number; width: number; height: number } interface Point { x: number; y: number }
    export const centre = (rect: Rect): Point => ({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });`,
  ),
  correct(
    'vector algebra',
    `export class Vec { constructor(public x: number, public y: number) {}
      normal() { return new Vec(-this.y, this.x); }
      times(other: Vec) { return new Vec(this.x * other.x - this.y * other.y, this.x * other.y + this.y * other.x); } }`,
  ),
  correct(
    'a rotation',
    `interface Size { width: number; height: number } export const rotate = (size: Size): Size => ({ width: size.height, height: size.width });`,
  ),
  correct(
    'a reply swaps its ends',
    `interface Packet { from: string; to: string; channel: string; session: string }
    export const reply = (packet: Packet): Packet => ({ from: packet.to, to: packet.from, channel: packet.channel, session: packet.session });`,
  ),
  correct(
    'a span from one node to another',
    `interface Span { file: string; start: number; end: number }
    export const join = (first: Span, last: Span): Span => ({ file: first.file, start: first.start, end: last.end });`,
  ),
  correct(
    'a sprite that follows a body',
    `interface Body { x: number; y: number; vx: number; vy: number } interface Sprite { x: number; y: number; frame: number }
    export function follow(sprite: Sprite, body: Body) { sprite.x = body.x; sprite.y = body.y; }`,
  ),
  correct(
    'totals added up',
    `interface Usage { model: string; input: number; output: number; cached: number }
    export function add(total: Usage, next: Usage) { total.input += next.input; total.output += next.output; total.cached += next.cached; }`,
  ),
  correct(
    'a child that inherits from its parent',
    `export class Scope { names = new Set<string>(); children: Scope[] = [];
      constructor(readonly file: string, readonly strict: boolean, readonly parent?: Scope) {}
      child() { return new Scope(this.file, this.strict, this); } }`,
  ),
  correct(
    'a clone with collaborators of its own',
    `declare class Emitter { emit(): void }
    export class Doc { private readonly changes = new Emitter(); constructor(public title: string, public text: string) {}
      clone() { return new Doc(this.title, this.text); } }`,
  ),
  correct(
    'a reducer',
    `interface State { user: string; token: string; loading: boolean; error?: string }
    type Action = { type: 'in'; user: string; token: string } | { type: 'fail'; error: string };
    export function reduce(state: State, action: Action): State {
      switch (action.type) {
        case 'in': return { ...state, user: action.user, token: action.token, loading: false };
        case 'fail': return { ...state, error: action.error, loading: false };
      }
    }`,
  ),
  correct(
    'a state machine that moves on',
    `type Upload = { step: 'sending'; file: string; size: number; sent: number } | { step: 'done'; file: string; size: number; url: string };
    export const finish = (upload: Upload, url: string): Upload => ({ step: 'done', file: upload.file, size: upload.size, url });`,
  ),
  correct(
    'a partial state update',
    `interface Form { name: string; email: string; busy: boolean; error: string }
    declare function setState<K extends keyof Form>(changes: Pick<Form, K>): void;
    export function reset(saved: Form) { setState({ name: saved.name, email: saved.email }); }`,
  ),
  correct(
    'options applied by a setter method',
    `interface PlayerOptions { src: string; loop: boolean; volume: number }
    export class Player { src: string; loop: boolean; volume = 1;
      constructor(options: PlayerOptions) { this.src = options.src; this.loop = options.loop; this.fadeTo(options.volume); }
      fadeTo(level: number) { setTimeout(() => { this.volume = level; }); } }
    declare function setTimeout(run: () => void): void;`,
  ),
  correct(
    'options kept for a later start',
    `interface ServerOptions { host: string; port: number; backlog: number }
    export class Server { host: string; port: number; backlog = 0; private options: ServerOptions;
      constructor(options: ServerOptions) { this.options = { ...options }; this.host = options.host; this.port = options.port; }
      start() { this.backlog = this.options.backlog; } }`,
  ),
  correct(
    'options passed to a base that cannot be seen',
    `declare class Widget { id: string; hidden: boolean; constructor(options: { id: string; hidden: boolean }) }
    interface ButtonOptions { id: string; hidden: boolean; label: string; icon: string }
    export class Button extends Widget { label: string; icon: string;
      constructor(options: ButtonOptions) { super(options); this.label = options.label; this.icon = options.icon; } }`,
  ),
  correct(
    'a callback that is subscribed',
    `interface SocketOptions { url: string; protocol: string; onClose?: () => void }
    export class Socket { url: string; protocol: string; private listeners: (() => void)[] = [];
      constructor(options: SocketOptions) { this.url = options.url; this.protocol = options.protocol; if (options.onClose) this.onClose(options.onClose); }
      onClose(listener: () => void) { this.listeners.push(listener); } }`,
  ),
  correct(
    'a setter for each group of fields',
    `interface Theme { colour: string; background: string; font: string; size: number }
    export class Label { colour = ''; background = ''; font = ''; size = 0;
      private paint(theme: Theme) { this.colour = theme.colour; this.background = theme.background; }
      private measure(theme: Theme) { this.font = theme.font; this.size = theme.size; }
      apply(theme: Theme) { this.paint(theme); this.measure(theme); } }`,
  ),
  correct(
    'steps listed in an array',
    `interface Theme { colour: string; background: string; font: string; size: number }
    interface Style { colour?: string; background?: string; font?: string; size?: number }
    const paint = (style: Style, theme: Theme) => { style.colour = theme.colour; style.background = theme.background; };
    const measure = (style: Style, theme: Theme) => { style.font = theme.font; style.size = theme.size; };
    export function toStyle(theme: Theme): Style { const style = {}; for (const step of [paint, measure]) step(style, theme); return style; }`,
  ),
  correct(
    'parts merged by reduce',
    `interface Theme { colour: string; background: string; font: string; size: number }
    interface Style { colour?: string; background?: string; font?: string; size?: number }
    export function toStyle(theme: Theme): Style {
      const parts: Style[] = [{ colour: theme.colour, background: theme.background }, { font: theme.font, size: theme.size }];
      return parts.reduce((all, part) => ({ ...all, ...part }), {});
    }`,
  ),
  correct(
    'parts merged by unseen code',
    `interface Theme { colour: string; background: string; font: string; size: number }
    interface Style { colour?: string; background?: string; font?: string; size?: number }
    declare function merge(...styles: Style[]): Style;
    export const toStyle = (theme: Theme) => merge({ colour: theme.colour, background: theme.background }, { font: theme.font, size: theme.size });`,
  ),
  correct(
    'two calls that each set a part',
    `interface Theme { colour: string; background: string; font: string; size: number }
    declare function css(style: { colour?: string; background?: string; font?: string; size?: number }): void;
    export function apply(theme: Theme) { css({ colour: theme.colour, background: theme.background }); css({ font: theme.font, size: theme.size }); }`,
  ),
  correct(
    'a prototype supplies the rest',
    `interface Config { root: string; mode: string; port: number }
    export function derive(config: Config): Config { const next: Config = Object.create(config); next.root = config.root + '/sub'; next.mode = config.mode.trim(); return next; }`,
  ),
  correct(
    'a deep clone that is then adjusted',
    `interface Config { root: string; mode: string; port: number } declare function structuredClone<T>(value: T): T;
    export function derive(config: Config): Config { const next = structuredClone(config); next.root = config.root + '/sub'; next.mode = config.mode.trim(); return next; }`,
  ),
  correct(
    'a lazy field',
    `interface File { name: string; size: number; text: string } interface FileView { name: string; size: number; text?: string }
    declare function lazy(target: object, key: string, compute: () => unknown): void;
    export function toView(file: File): FileView { const view = { name: file.name, size: file.size }; lazy(view, 'text', () => file.text); return view; }`,
  ),
  correct(
    'exclusive fields',
    `interface Link { label: string; icon: string; href?: string; action?: string } interface LinkProps { label: string; icon: string; href?: string; action?: string }
    export function toProps(link: Link): LinkProps {
      const props: LinkProps = { label: link.label, icon: link.icon };
      if (link.href) props.href = link.href; else props.action = link.action;
      return props;
    }`,
  ),
  correct(
    'a tuple of a value and its setter',
    `interface Toggle { on: boolean; label: string; hint: string } interface ToggleView { on: boolean; label: string; hint: string }
    export function useToggle(toggle: Toggle): [ToggleView, () => void] {
      return [{ on: toggle.on, label: toggle.label, hint: toggle.hint }, () => { toggle.on = !toggle.on; }];
    }`,
  ),
];
