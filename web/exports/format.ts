export type ExportFormat = { label: string; extension: string; type?: string } & (
  | { text(): string }
  | { blob(): Promise<Blob> }
);
