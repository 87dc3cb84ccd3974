export function mount(root: HTMLElement): void {
  root.textContent = "Supply Planner";
}
