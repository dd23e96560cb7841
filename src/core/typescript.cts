// The compiler that `compiler/select.ts` has chosen, with the types of the `typescript` package.
import ts = require('#typescript');

export = ts;
