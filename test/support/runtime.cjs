// Jest's module loader, which keeps some modules from one test file to the next in the sandbox of sandbox.ts.
// It is CommonJS because Jest loads it with `require`.
const { relative, sep } = require("node:path");
const { default: Runtime } = require("jest-runtime");

/**
 * Code that calls neither Excel nor a browser, and remembers only results. It must import all that it needs as it
 * loads, since its loader ends with the first test file.
 */
const KEPT =
  /^(src\/|workbook\/|functions\/(?!runtime\/)|node_modules\/(fast-check|valibot)\/|test\/support\/solve-once)/;

module.exports = class extends Runtime {
  constructor(config, environment, ...rest) {
    super(config, environment, ...rest);
    this.kept = environment.kept;
    this.isKept = (path) => KEPT.test(relative(config.rootDir, path).replaceAll(sep, "/"));
    this.kept?.modules.forEach((module, path) => this.registries.moduleRegistry.set(path, module));
    this.kept?.sourceMaps.forEach((map, path) => this.getSourceMaps().set(path, map));
  }

  teardown() {
    // What was loaded beside a mock may hold on to it.
    if (this.kept && this.registries.mockRegistry.size === 0) {
      for (const [path, module] of this.registries.moduleRegistry)
        if (module.loaded && !this.kept.modules.has(path) && this.isKept(path)) this.kept.modules.set(path, module);
      this.kept.sourceMaps = this.getSourceMaps();
    }
    super.teardown();
  }
};
