export type ExportFormat = {
  label: string;
  extension: string;
  type?: string;
  /** Why it cannot be had, if so. Asked when the menu opens. */
  whyNot?(): string | undefined;
} & ({ text(): string } | { blob(): Promise<Blob> });
