/** This tab's entry in the library, and the revision of it that this tab last saw. */
export interface LibraryRef {
  readonly id: string;
  readonly revision?: string;
}

export const newKey = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;
