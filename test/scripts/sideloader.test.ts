import { runSideloader } from "../../scripts/sideloader";

beforeEach(() =>
  [process.stdout, process.stderr].forEach((stream) => jest.spyOn(stream, "write").mockReturnValue(true)),
);
afterEach(() => jest.restoreAllMocks());

// What office-addin-debugging 7.0.0 prints in each case.
test.each([
  ["start", "console.log('Sideloading the Office Add-in...'); console.log('Started.')", true],
  ["start", "console.error('Error: Unable to start debugging.')", false],
  ["start", "console.log('Sideloading the Office Add-in...')", false],
  ["start", "console.log('Started.'); process.exitCode = 1", false],
  ["stop", "console.log('Debugging has been stopped.')", true],
  ["stop", "console.log('Unable to unregister the Office Add-in.'); console.log('Debugging has been stopped.')", false],
] as const)("%s, with a tool that does %s, has worked: %s", async (command, script, hasWorked) => {
  expect(await runSideloader(command, `"${process.execPath}" --eval "${script}"`, ".")).toBe(hasWorked);
});
