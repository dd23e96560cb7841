import fs from 'node:fs';

process.on('exit', () => fs.appendFileSync(process.env.PEAK_FILE, `${process.resourceUsage().maxRSS}\n`));
