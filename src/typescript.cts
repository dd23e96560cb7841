// Importing the compiler from ESM makes Node scan all 9 MB of it for exports; requiring it does not.
import ts = require('typescript');

export = ts;
