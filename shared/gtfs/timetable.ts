export type Timetable = object;
