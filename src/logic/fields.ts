/** The fields of data that is not trusted. Anything but an object has none that a checker asks for. */
export const fieldsOf = (value: unknown): Record<string, unknown> => Object(value);
