export type MbtaApi = object;
