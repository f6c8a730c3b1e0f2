export function toggleProjector(): void {}
