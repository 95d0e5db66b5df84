/** `string*` is a string or a list of them, `image` is base64, and the engine detects the type of `auto`. */
export const FIELD_TYPES = [
  'string',
  'string[]',
  'int32',
  'int32[]',
  'int64',
  'int64[]',
  'float',
  'float[]',
  'bool',
  'bool[]',
  'geopoint',
  'geopoint[]',
  'geopolygon',
  'object',
  'object[]',
  'string*',
  'image',
  'auto',
] as const;

export type FieldType = (typeof FIELD_TYPES)[number];
