export function toggleLessons(): void {}
