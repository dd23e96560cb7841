// What `typescript.cjs` is at run time: an empty object whose prototype is the chosen compiler, so that reading
// `ts.X` costs what it costs on the compiler itself. Code that asks before any choice gets the installed one.
const untilChosen = new Proxy(
  {},
  {
    get(_target, key): unknown {
      Object.setPrototypeOf(active, module.require('typescript') as object);
      return Reflect.get(active, key);
    },
  },
);
const active = Object.create(untilChosen) as object;

export = active;
