import { defineConfig } from 'eslint/config';
import lostFields from 'eslint-plugin-lost-fields';

export default defineConfig({
  plugins: { 'lost-fields': lostFields },
  extends: ['lost-fields/standalone'],
});
