const { default: Sequencer } = require("@jest/test-sequencer");

const isUnit = ({ context }) => Number(context.config.displayName?.name === "unit");

/** The browser tests go first: they are the longest, and a worker closes its browser once it turns to a unit test. */
module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => isUnit(a) - isUnit(b));
  }
};
