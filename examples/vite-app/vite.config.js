import corinna from "corinna/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [corinna()],
});
