export default {
  mode: "production",
  target: "node",
  entry: "./src/main.ts",
  output: { filename: "main.cjs" },
  devtool: "source-map",
  // Minifying renames classes, and errors name the class.
  optimization: { minimize: false },
  module: {
    rules: [{ test: /\.(cor|ts)$/, exclude: /node_modules/, loader: "corinna/swc/loader" }],
  },
};
